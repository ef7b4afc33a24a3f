INTERFACE RTHeap;
(* Where a traced referent's data lies: its fields or elements, without its
   header or array lengths. It never moves. Passing NIL is a checked runtime
   error. *)

PROCEDURE GetDataAdr (r: REFANY): ADDRESS;

PROCEDURE GetDataSize (r: REFANY): CARDINAL;
(* In bytes. *)

PROCEDURE GetArrayShape (r: REFANY; VAR s: ARRAY OF INTEGER);
(* Copy the lengths of the open dimensions of "r^", if any, to the front of
   "s", as many as fit. *)

END RTHeap.
