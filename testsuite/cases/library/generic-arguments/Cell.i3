INTERFACE Cell;
(* An argument for generics whose procedures take no parameter by value. *)

CONST Brand = "Cell";

TYPE T = RECORD row: [1 .. 9]; name: TEXT END;

PROCEDURE Equal (READONLY a, b: T): BOOLEAN;
PROCEDURE Hash (READONLY a: T): INTEGER;
PROCEDURE Compare (VAR a, b: T): [-1 .. 1];

END Cell.
