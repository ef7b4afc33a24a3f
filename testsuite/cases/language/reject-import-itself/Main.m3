(* An interface cannot import itself; a module can import the interface that it exports. *)
MODULE Main;
IMPORT Mirror, Glass; (* WARNING unused-name *)
BEGIN
END Main.
