(* A fixed brand in a generic is repeated by its second instance. *)
MODULE Main;
IMPORT First, Second; (* WARNING unused-name *)
BEGIN
END Main.
