INTERFACE RTType;
(* The types that have typecodes: NULL, the traced reference types, and the
   object types. Their codes are "0 .. MaxTypecode()"; passing any other is a
   checked runtime error. Codes differ from program to program. *)

IMPORT RT0;

TYPE Typecode = RT0.Typecode;

CONST NoSuchType: Typecode = LAST(Typecode);

PROCEDURE MaxTypecode (): Typecode;

PROCEDURE IsSubtype (a, b: Typecode): BOOLEAN;
(* Whether "a <: b". *)

PROCEDURE Supertype (tc: Typecode): Typecode;
(* The direct supertype of an object type, or "NoSuchType" for a root and for
   other types. *)

PROCEDURE IsTraced (tc: Typecode): BOOLEAN;

PROCEDURE GetNDimensions (tc: Typecode): CARDINAL;
(* How many open dimensions the referent has. *)

PROCEDURE Get (tc: Typecode): RT0.Type;
(* The compiler's description of the type. *)

END RTType.
