GENERIC INTERFACE ArraySort (Elem);
(* "Elem" declares "T", which is not an open array, and a total order,

|    PROCEDURE Compare (a, b: T): [-1 .. 1];

   with parameters of any mode. *)

PROCEDURE Sort (VAR a: ARRAY OF Elem.T; cmp := Elem.Compare);
(* Rearrange "a" so that it rises by "cmp". Equal elements may change places.
   Any input takes O(n log n) time, and nothing is allocated. If "cmp" is not
   a total order, "a" still ends up with the same elements. *)

END ArraySort.
