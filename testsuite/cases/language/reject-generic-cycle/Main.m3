(* An instance imports its actuals, so it cannot be one of them. *)
MODULE Main;
IMPORT Knot; (* WARNING unused-name *)
BEGIN
END Main.
