(* LONGCARD holds no negative value. *)
MODULE Main;
IMPORT IO, Fmt;
VAR n: LONGCARD := 6000000000L;
BEGIN
  FOR i := 1 TO 4 DO
    DEC(n, 3000000000L); (* TRAP *)
    IO.Put(Fmt.LongInt(n) & "\n")
  END;
  IO.Put("not reached\n")
END Main.
