(* A "Visit.T" is a cell of a grid, with the cost of a way to it. *)
INTERFACE Visit;

TYPE T = RECORD cost, row, column: INTEGER END;

PROCEDURE Less (READONLY a, b: T): BOOLEAN;
(* Orders visits by their cost. *)

END Visit.
