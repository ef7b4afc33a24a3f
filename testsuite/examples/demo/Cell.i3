(* A "Cell.T" is a place in a grid. *)
INTERFACE Cell;

TYPE T = RECORD row, column: INTEGER END;

END Cell.
