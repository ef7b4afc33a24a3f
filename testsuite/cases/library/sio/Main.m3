MODULE Main;

IMPORT Fmt, SIO, Text, TextRd, TextWr;

<* FATAL SIO.Error *>

TYPE Get = PROCEDURE (rd: SIO.Reader) RAISES {SIO.Error};

PROCEDURE Refuses (input: TEXT; get: Get) =
  BEGIN
    TRY
      get(TextRd.New(input));
      SIO.PutWord("accepted")
    EXCEPT
    | SIO.Error => SIO.PutWord("refused")
    END
  END Refuses;

PROCEDURE Char (rd: SIO.Reader) RAISES {SIO.Error} = BEGIN EVAL SIO.GetChar(rd) END Char;
PROCEDURE Peek (rd: SIO.Reader) RAISES {SIO.Error} = BEGIN EVAL SIO.LookAhead(rd) END Peek;
PROCEDURE Word (rd: SIO.Reader) RAISES {SIO.Error} = BEGIN EVAL SIO.GetWord(rd) END Word;
PROCEDURE Line (rd: SIO.Reader) RAISES {SIO.Error} = BEGIN EVAL SIO.GetLine(rd) END Line;
PROCEDURE Int (rd: SIO.Reader) RAISES {SIO.Error} = BEGIN EVAL SIO.GetInt(rd) END Int;
PROCEDURE Real (rd: SIO.Reader) RAISES {SIO.Error} = BEGIN EVAL SIO.GetReal(rd) END Real;
PROCEDURE Bool (rd: SIO.Reader) RAISES {SIO.Error} = BEGIN EVAL SIO.GetBool(rd) END Bool;

VAR rd := TextRd.New("ab cd\r\nef"); wr := TextWr.New();
BEGIN
  (* The standard streams. *)
  SIO.PutInt(SIO.GetInt() + 1); SIO.PutChar(' ');
  SIO.PutUnsigned(SIO.GetUnsigned(), 2); SIO.PutChar(' ');
  SIO.PutReal(SIO.GetReal() * 2.0); SIO.PutChar(' ');
  SIO.PutLongReal(SIO.GetLongReal()); SIO.PutChar(' ');
  SIO.PutExtended(SIO.GetExtended()); SIO.PutChar(' ');
  SIO.PutBool(SIO.GetBool());
  SIO.PutLine("[" & SIO.GetLine() & "]");
  SIO.PutChar(SIO.LookAhead());
  SIO.PutChar(SIO.GetChar());
  SIO.PutText(SIO.GetText(len := 100));
  SIO.PutBool(SIO.EOF());
  SIO.Nl();
  SIO.Flush();

  (* Other streams. *)
  SIO.PutBool(SIO.Available(rd), wr);
  WHILE NOT SIO.EOF(rd) DO SIO.PutWord("<" & SIO.GetWord(rd) & ">", wr) END;
  SIO.PutBool(SIO.Available(rd), wr);
  SIO.PutInt(-255, 16, wr);
  SIO.Nl(wr);
  SIO.Flush(wr);
  SIO.PutText(TextWr.ToText(wr));

  Refuses("", Char); Refuses("", Peek); Refuses("", Word); Refuses("", Line);
  Refuses("x", Int); Refuses("99999999999999999999", Int); Refuses("x", Real); Refuses("yes", Bool);
  Refuses(Fmt.Pad("", 1025, 'a'), Word);
  SIO.PutInt(Text.Length(SIO.GetWord(TextRd.New(Fmt.Pad("", 1024, 'a')))));
  SIO.Nl()
END Main.
