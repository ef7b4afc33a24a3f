MODULE Main;

IMPORT Fmt, Formatter, IO, Stdio, Text, TextWr, Thread, Wr;

<* FATAL Wr.Failure, Thread.Alerted *>

(* Signs in "script" stand for the operators. *)
PROCEDURE Send (f: Formatter.T; script: TEXT) =
  BEGIN
    FOR i := 0 TO Text.Length(script) - 1 DO
      CASE Text.GetChar(script, i) OF
      | '{' => Formatter.Begin(f, 2)
      | '<' => Formatter.Group(f)
      | '[' => Formatter.Align(f, 3)
      | '!' => Formatter.Align(f, 3, tryOneLine := FALSE, alignPred := NEW(Formatter.AlignPred, pred := IsClose))
      | '}', '>', ']' => Formatter.End(f)
      | '~' => Formatter.Break(f, type := Formatter.BreakType.NonOptimal)
      | '^' => Formatter.Break(f)
      | '_' => Formatter.Break(f, type := Formatter.BreakType.OptimalNoBreak)
      | '|' => Formatter.UnitedBreak(f)
      | '%' => Formatter.PartialBreak(f, -2)
      | '/' => Formatter.NewLine(f)
      | '@' => Formatter.Col(f, 6, relative := TRUE, space := 1)
      | '#' => Formatter.NoAlign(f)
      ELSE
        Formatter.PutChar(f, Text.GetChar(script, i))
      END
    END
  END Send;

PROCEDURE IsClose (<* UNUSED *> p: Formatter.AlignPred; column, maxWidth, width: CARDINAL): BOOLEAN =
  BEGIN
    RETURN column > 0 OR maxWidth = 0 OR ABS(maxWidth - width) < 4
  END IsClose;

PROCEDURE Show (width: CARDINAL; script: TEXT) =
  VAR f := Formatter.New(Stdio.stdout, width);
  BEGIN
    IO.Put(Fmt.Pad("", width, '-') & "\n");
    Send(f, script);
    Formatter.Close(f);
    IO.Put("\n")
  END Show;

PROCEDURE Nested (depth: CARDINAL): TEXT =
  BEGIN
    IF depth = 0 THEN RETURN "x" ELSE RETURN "<(a ^" & Nested(depth - 1) & " _b)>" END
  END Nested;

VAR wr := TextWr.New(); f := Formatter.New(wr, 20);
BEGIN
  Show(12, "{one ~two ~three ~four ~five}");
  Show(20, "{IF c THEN |a; |b %END}");
  Show(12, "{IF c THEN |a; |b %END}");
  Show(12, "{fff ^<aaa ~bbbbb>}");
  Show(12, "{fff _<aaa ~bbbbb>}");
  Show(12, "{fffff _{(a |b |cc)}}");
  Show(4, "toolong ^overflowing");
  Show(12, "a//b\n\nc@d/{longer one@e}}}");
  Show(20, "{[<a = 1; ><b = 2;>]}");
  Show(16, "{VAR [<<a ><= ><1>><<long ><= ><22>>#</note><<bc ><= ><3>><<a very long ><= ><4>>]}");
  Show(20, "{!<<a ><1>><<bb ><2>><<cccccccc ><3>><<ddddddd ><4>>");

  Formatter.PutText(f, "two  words\n");
  Formatter.Begin(f, LAST(INTEGER), width := 6);
  Formatter.PutText(f, "raw ", raw := TRUE);
  Send(f, "~text");
  Formatter.Flush(f);
  Formatter.Col(f, 6);
  Formatter.PutText(f, "end\n");
  Formatter.Flush(f);
  IO.Put(TextWr.ToText(Formatter.UnderlyingWr(f)));

  (* Trying every choice of breaks here would never end. *)
  Send(f, Nested(60));
  Formatter.Flush(f);
  IO.Put(Fmt.Bool(Text.FindChar(TextWr.ToText(wr), 'x') > 0) & "\n");
  Wr.Flush(Stdio.stdout)
END Main.
