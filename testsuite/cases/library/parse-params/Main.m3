MODULE Main;

IMPORT Fmt, IO, ParseParams, Stdio;

<* FATAL ParseParams.Error *>

PROCEDURE After (key: TEXT): ParseParams.T =
  VAR pp := NEW(ParseParams.T).init(Stdio.stdout);
  BEGIN
    pp.getKeyword(key);
    RETURN pp
  END After;

VAR pp := After("-scale"); errors := 0;
BEGIN
  IO.Put(Fmt.Real(pp.getNextReal(0.0, 1.0)) & " " & Fmt.LongReal(pp.getNextLongReal()) & "\n");
  WHILE pp.keywordPresent("-page") DO
    IO.Put(Fmt.Int(pp.getNextInt(1, 9)) & " " & Fmt.Bool(pp.testNext("-flip")) & "\n")
  END;
  pp.skipParsed();
  WHILE pp.next < NUMBER(pp.arg^) DO IO.Put(pp.getNext() & "\n") END;
  pp.finish();

  FOR mistake := 1 TO 10 DO
    TRY
      CASE mistake OF
      | 1 => After("-page").getKeyword("-absent")
      | 2 => EVAL After("b.txt").getNext()
      | 3 => EVAL After("-page").getNextInt(4, 5)
      | 4 => EVAL After("-scale").getNextInt()
      | 5 => EVAL After("a.txt").getNextReal()
      | 6 => EVAL After("-scale").getNextLongReal(0.125D0, 0.25D0)
      | 7 => After("-scale").skipParsed()
      | 8 => After("-page").finish()
      | 9 => After("-page").error("my own")
      ELSE
        NEW(ParseParams.T).init(NIL).finish()
      END
    EXCEPT
    | ParseParams.Error => INC(errors)
    END
  END;
  IO.Put(Fmt.Int(errors) & " errors\n")
END Main.
