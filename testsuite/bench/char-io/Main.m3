(* Writing a file a character at a time, then counting its lines and words in the same way. *)
MODULE Main;
IMPORT FS, FileRd, FileWr, Fmt, IO, Rd, Wr;

<*FATAL ANY*>

CONST
  Characters = 10000000;
  Rounds = 4;
  Name = "char-io.tmp";

VAR seed := 1;

PROCEDURE Write () =
  VAR wr := FileWr.Open(Name);
  BEGIN
    FOR i := 1 TO Characters DO
      seed := (seed * 1021 + 7) MOD 16_200000;
      IF i MOD 64 = 0 THEN
        Wr.PutChar(wr, '\n')
      ELSIF i MOD 8 = 0 THEN
        Wr.PutChar(wr, ' ')
      ELSE
        Wr.PutChar(wr, VAL(ORD('a') + seed DIV 16_20000, CHAR))
      END
    END;
    Wr.Close(wr)
  END Write;

PROCEDURE Count () =
  VAR rd := FileRd.Open(Name); lines, words, sum := 0; inWord := FALSE;
  BEGIN
    WHILE NOT Rd.EOF(rd) DO
      WITH c = Rd.GetChar(rd), isLetter = c > ' ' DO
        IF c = '\n' THEN INC(lines) END;
        IF isLetter AND NOT inWord THEN INC(words) END;
        inWord := isLetter;
        INC(sum, ORD(c))
      END
    END;
    Rd.Close(rd);
    IO.Put(Fmt.Int(lines) & " " & Fmt.Int(words) & " " & Fmt.Int(sum) & "\n")
  END Count;

BEGIN
  FOR round := 1 TO Rounds DO
    Write();
    Count();
    FS.DeleteFile(Name)
  END
END Main.
