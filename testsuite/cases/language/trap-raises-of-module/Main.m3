(* The module's heading of a procedure decides what it may raise, where the interface allows more. *)
MODULE Main;
IMPORT IO, Motor;
BEGIN
  FOR i := 0 TO 1 DO
    TRY Motor.Start(i) EXCEPT Motor.Cold => IO.Put("cold\n") | Motor.Jam => IO.Put("wrongly handled\n") END
  END;
  IO.Put("not reached\n")
END Main.
