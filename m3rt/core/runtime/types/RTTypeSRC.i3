INTERFACE RTTypeSRC;
(* The names of types, for messages. Where several declarations give the
   same type, it has the name of one of them. *)

IMPORT RT0;

PROCEDURE TypeName (ref: REFANY): TEXT;
(* "TypecodeName(TYPECODE(ref))". *)

PROCEDURE TypecodeName (tc: RT0.Typecode): TEXT;
(* It is a checked runtime error if no type has that code. *)

END RTTypeSRC.
