(* Each way of growing or consuming a text allocates in proportion to its
   length. Quadratic copying would take thousands of bytes a character. *)
MODULE Main;

IMPORT Fmt, IO, RTStatistics, Text;

CONST N = 200000;

TYPE Way = {Append, Prepend, Alternate, Wrap, ReadBack, Fork, Wide, Queue};

VAR aside: TEXT;

PROCEDURE Step (way: Way; t: TEXT; i: INTEGER): TEXT =
  BEGIN
    CASE way OF
    | Way.Append => RETURN t & "x"
    | Way.Prepend => RETURN "x" & t
    | Way.Alternate => IF i MOD 2 = 0 THEN RETURN t & "x" ELSE RETURN "x" & t END
    | Way.Wrap => RETURN "(" & t & "x"
    | Way.ReadBack => RETURN t & Text.FromChar(Text.GetChar(t, Text.Length(t) - 1))
    | Way.Fork => aside := t & "!"; RETURN t & "x"
    | Way.Wide => RETURN t & W"x"
    | Way.Queue => RETURN Text.Sub(t, i MOD 2) & "x"
    END
  END Step;

BEGIN
  FOR way := FIRST(Way) TO LAST(Way) DO
    VAR before := RTStatistics.allocatedBytes; t := "x"; xs := 0;
    BEGIN
      FOR i := 1 TO N DO t := Step(way, t, i) END;
      FOR i := 0 TO Text.Length(t) - 1 DO INC(xs, ORD(Text.GetChar(t, i) = 'x')) END;
      IO.Put(Fmt.Int(xs) & " " & Fmt.Bool(RTStatistics.allocatedBytes - before < 300L * VAL(N, LONGINT)) & "\n")
    END
  END
END Main.
