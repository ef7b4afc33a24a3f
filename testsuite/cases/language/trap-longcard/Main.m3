(* LONGCARD holds no negative value. *)
MODULE Main;
IMPORT IO, Fmt;
VAR n: LONGCARD := 6000000000L;
BEGIN
  FOR i := 1 TO 4 DO
    DEC(n, 3000000000L); (* TRAP value out of range: -3000000000 is not in [0 .. *)
    IO.Put(Fmt.LongInt(n) & "\n")
  END;
  IO.Put("not reached\n")
END Main.
