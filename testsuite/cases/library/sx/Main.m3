MODULE Main;

IMPORT Atom, Fmt, IO, Rd, RefList, Sx, Text, TextRd, TextWr, Thread, Wr;

<* FATAL Thread.Alerted, Wr.Failure, Rd.Failure, Rd.EndOfFile, Sx.ReadError *>

PROCEDURE Printed (sx: Sx.T; depth, length := LAST(CARDINAL)): TEXT =
  VAR wr := TextWr.New();
  BEGIN
    TRY Sx.Print(wr, sx, depth, length) EXCEPT Sx.PrintError (why) => RETURN why END;
    RETURN TextWr.ToText(wr)
  END Printed;

PROCEDURE Echo (input: TEXT; syntax: Sx.Syntax := NIL; depth, length := LAST(CARDINAL)): TEXT =
  BEGIN
    TRY
      RETURN Printed(Sx.Read(TextRd.New(input), syntax), depth, length)
    EXCEPT
    | Sx.ReadError (why) => RETURN why
    | Rd.EndOfFile => RETURN "nothing"
    END
  END Echo;

PROCEDURE Say (line: TEXT) = BEGIN IO.Put(line & "\n") END Say;

PROCEDURE RoundTrip (input: TEXT) =
  BEGIN
    Say(Echo(input));
    <* ASSERT Text.Equal(Echo(Echo(input)), Echo(input)) *>
  END RoundTrip;

PROCEDURE Splice (<* UNUSED *> m: Sx.ReadMacro; rd: Rd.T; s: Sx.Syntax): RefList.T
  RAISES {Sx.ReadError, Thread.Alerted} =
  BEGIN
    RETURN Sx.ReadDelimitedList(rd, ']', s)
  END Splice;

CONST Mistakes = ARRAY OF TEXT{" ; only a comment", "(a (b)", "\"open", ")", "'ab'", "\"\\q\"", "'\\08'", "1e", "2_3",
                               "99999999999999999999"};

VAR
  syntax := Sx.CopySyntax();
  deep := Fmt.Pad("", 50000, '(') & Fmt.Pad("", 50000, ')');
  rd := TextRd.New("TRUE rest");
BEGIN
  RoundTrip("(a B_2 <= ... - ; comment\n (nested (list)) () |two words| |\\|| || |12|)");
  RoundTrip("(0 +12 -7 16_ff -2_11 1.5 -.25 2.5e1 0.5d0 0.5x0)");
  RoundTrip("('a' '\\'' '\\n' '\\101' \"tab\\t\\\"q\\\" \\\\ \\x41\\377\")");
  FOR i := 0 TO LAST(Mistakes) DO Say(Echo(Mistakes[i])) END;
  Say(Echo("(1 (2 (3)) 4 5)", depth := 2, length := 3));
  Say(Printed(RefList.List1(NEW(REF BOOLEAN))));
  Say(Printed(RefList.List3(Sx.FromInt(5), Sx.FromBool(FALSE), Atom.FromText("a-b"))));
  Say(Fmt.Bool(Text.Equal(Echo(deep), deep)));
  Say(Fmt.Bool(Sx.Read(rd) = Sx.True) & Rd.GetLine(rd));

  Sx.SetReadMacro(syntax, '[', NEW(Sx.ReadMacro, read := Splice));
  Say(Echo("(a [b [] +] c)", Sx.CopySyntax(syntax)));
  Say(Echo("[] [one]", syntax));
  Say(Echo("[one two]", syntax));
  Sx.SetReadMacro(syntax, '[', NIL);
  Say(Echo("([x])", syntax))
END Main.
