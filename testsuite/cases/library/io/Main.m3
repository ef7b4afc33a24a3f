(* IO on the standard streams and on others, with input that is wrong or runs out. *)
MODULE Main;

IMPORT FS, IO, Rd, Stdio, TextRd, TextWr, Wr;

<*FATAL ANY*>

PROCEDURE Refuses (input: TEXT) =
  BEGIN
    TRY EVAL IO.GetInt(TextRd.New(input)) EXCEPT IO.Error => IO.Put("not an integer\n") END
  END Refuses;

VAR
  original := Stdio.stdout;
  captured := TextWr.New();

BEGIN
  IO.PutInt(IO.GetInt() + 1);
  IO.PutChar(IO.GetChar());
  IO.PutLongInt(IO.GetLongInt() * 2L);
  IO.PutChar(' ');
  IO.PutReal(IO.GetReal() / 2.0);
  IO.Put("[" & IO.GetLine() & "]\n");
  WHILE NOT IO.EOF() DO IO.Put("[" & IO.GetLine() & "]\n") END;
  TRY EVAL IO.GetLine() EXCEPT IO.Error => IO.Put("no line\n") END;
  TRY EVAL IO.GetChar() EXCEPT IO.Error => IO.Put("no character\n") END;
  TRY EVAL IO.GetReal() EXCEPT IO.Error => IO.Put("no real\n") END;
  Refuses("x");
  Refuses("99999999999999999999");

  <*ASSERT IO.OpenRead("missing") = NIL AND IO.OpenRead(".") = NIL*>
  <*ASSERT IO.OpenWrite("missing/file") = NIL*>
  WITH wr = IO.OpenWrite("io.tmp"), rd = IO.OpenRead("io.tmp") DO
    IO.PutWideChar(VAL(16_20AC, WIDECHAR), wr);
    <*ASSERT ORD(IO.GetWideChar(rd)) = 16_20AC AND IO.EOF(rd)*>
    Wr.Close(wr);
    Rd.Close(rd)
  END;
  FS.DeleteFile("io.tmp");

  Stdio.stdout := captured;
  IO.Put("redirected");
  IO.Put("<" & TextWr.ToText(captured) & ">\n", original);
  Wr.PutText(original, "flushed at exit\n")
END Main.
