(* Raising: each exception passes ten frames, every other one with a FINALLY clause, on its way to the handler. *)
MODULE Main;
IMPORT IO, Fmt;

CONST
  Depth  = 10;
  Rounds = 30000;

EXCEPTION Found(INTEGER);

VAR cleaned := 0;

PROCEDURE Descend (depth, key: INTEGER): INTEGER RAISES {Found} =
  BEGIN
    IF depth = 0 THEN
      IF key >= 0 THEN RAISE Found(key) END;
      RETURN 0
    ELSIF depth MOD 2 = 0 THEN
      TRY RETURN Descend(depth - 1, key) MOD 7 FINALLY INC(cleaned) END
    ELSE
      RETURN Descend(depth - 1, key) MOD 5
    END
  END Descend;

VAR sum := 0;
BEGIN
  FOR round := 1 TO Rounds DO
    TRY INC(sum, Descend(Depth, round MOD 100 - 1)) EXCEPT Found (key) => INC(sum, key) END
  END;
  IO.Put("sum " & Fmt.Int(sum) & " cleaned " & Fmt.Int(cleaned) & "\n")
END Main.
