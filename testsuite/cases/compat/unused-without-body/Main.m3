(* A procedure that nothing uses needs no body. *)
MODULE Main EXPORTS Main, Clock;

IMPORT IO;

PROCEDURE Tick () =
  BEGIN
    IO.Put("tick\n")
  END Tick;

BEGIN
  Tick()
END Main.
