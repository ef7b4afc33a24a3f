(* A failure in an instance names the line of the generic. *)
MODULE Main;
IMPORT IO, Small;
BEGIN
  FOR i := 2 TO 5 DO Small.Keep(i); IO.PutInt(Small.kept); IO.Put("\n") END;
  IO.Put("not reached\n")
END Main.
