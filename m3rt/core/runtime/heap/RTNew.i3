UNSAFE INTERFACE RTNew;
(* NEW, for callers that deal with a lack of memory themselves. Each returns
   a zeroed referent with its header, or NIL. *)

IMPORT RT0;

PROCEDURE Fixed (type: RT0.Type): ADDRESS;
(* "type" is a traced or an untraced one, but no open array. *)

PROCEDURE Array (type: RT0.Type; READONLY lengths: ARRAY OF INTEGER): ADDRESS;
(* "lengths" has "type.rank" elements, and none is negative. *)

END RTNew.
