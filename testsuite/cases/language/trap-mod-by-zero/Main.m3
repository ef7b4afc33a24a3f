(* MOD by zero fails for LONGINT too. *)
MODULE Main;
IMPORT IO, Fmt;
BEGIN
  FOR i := 2L TO -2L BY -1L DO
    IO.Put(Fmt.LongInt(7L MOD i) & "\n") (* TRAP division by zero *)
  END;
  IO.Put("not reached\n")
END Main.
