(* An instance names a generic of its own kind, and an interface for each formal. *)
MODULE Main;
IMPORT Fine, Few, Many, Lost, Plain, Unknown; (* WARNING unused-name *)
BEGIN
END Main.
