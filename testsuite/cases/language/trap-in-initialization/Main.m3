(* A failure in the body of an imported module ends the program before the main module starts. *)
MODULE Main;
IMPORT IO, Early;
BEGIN
  IO.PutInt(Early.level);
  IO.Put("not reached\n")
END Main.
