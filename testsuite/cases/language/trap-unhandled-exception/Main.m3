(* An exception that nothing handles is reported where it was raised. *)
MODULE Main;
IMPORT IO;
EXCEPTION Lost(TEXT); Other;
PROCEDURE Lose(n: INTEGER) RAISES ANY =
  BEGIN
    IF n = 2 THEN RAISE Lost("keys") END; (* TRAP unhandled exception Main.Lost("keys") *)
    IO.PutInt(n); IO.Put("\n")
  END Lose;
BEGIN
  TRY FOR i := 0 TO 3 DO Lose(i) END EXCEPT Other => IO.Put("wrongly handled\n") END; (* WARNING unhandled-exception *)
  IO.Put("not reached\n")
END Main.
