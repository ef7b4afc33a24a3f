(* Lex and Scan: what each reads, what it leaves, and how it fails. *)
MODULE Main;

IMPORT FloatMode, Fmt, IO, Lex, Rd, Scan, Text, TextRd, Thread;

<* FATAL Rd.Failure, Thread.Alerted *>

TYPE Kind = {Word, Match, Bool, Int, Hex, Long, LongHex, Real, LongReal, Extended};

PROCEDURE FromReader (kind: Kind; rd: Rd.T): TEXT RAISES {Lex.Error, FloatMode.Trap} =
  BEGIN
    CASE kind OF
    | Kind.Word => Lex.Skip(rd); RETURN Lex.Scan(rd)
    | Kind.Match => Lex.Match(rd, "abc"); RETURN "matched"
    | Kind.Bool => RETURN Fmt.Bool(Lex.Bool(rd))
    | Kind.Int => RETURN Fmt.Int(Lex.Int(rd))
    | Kind.Hex => RETURN Fmt.Unsigned(Lex.Unsigned(rd))
    | Kind.Long => RETURN Fmt.LongInt(Lex.LongInt(rd))
    | Kind.LongHex => RETURN Fmt.LongUnsigned(Lex.LongUnsigned(rd))
    | Kind.Real => RETURN Fmt.Real(Lex.Real(rd))
    | Kind.LongReal => RETURN Fmt.LongReal(Lex.LongReal(rd))
    | Kind.Extended => RETURN Fmt.Extended(Lex.Extended(rd))
    END
  END FromReader;

PROCEDURE FromText (kind: [Kind.Bool .. Kind.Extended]; t: TEXT): TEXT
  RAISES {Lex.Error, FloatMode.Trap} =
  BEGIN
    CASE kind OF
    | Kind.Bool => RETURN Fmt.Bool(Scan.Bool(t))
    | Kind.Int => RETURN Fmt.Int(Scan.Int(t))
    | Kind.Hex => RETURN Fmt.Unsigned(Scan.Unsigned(t))
    | Kind.Long => RETURN Fmt.LongInt(Scan.LongInt(t, 10))
    | Kind.LongHex => RETURN Fmt.LongUnsigned(Scan.LongUnsigned(t, 16))
    | Kind.Real => RETURN Fmt.Real(Scan.Real(t))
    | Kind.LongReal => RETURN Fmt.LongReal(Scan.LongReal(t))
    | Kind.Extended => RETURN Fmt.Extended(Scan.Extended(t))
    END
  END FromText;

PROCEDURE Outcome (kind: Kind; rd: Rd.T; t: TEXT): TEXT =
  BEGIN
    TRY
      IF rd # NIL THEN RETURN FromReader(kind, rd) ELSE RETURN FromText(kind, t) END
    EXCEPT
    | Lex.Error => RETURN "error"
    | FloatMode.Trap (flag) => <* ASSERT flag = FloatMode.Flag.IntOverflow *> RETURN "overflow"
    END
  END Outcome;

PROCEDURE Try (kind: Kind; READONLY inputs: ARRAY OF TEXT) =
  (* Show Lex's result, what it left, and Scan's result if that differs. *)
  VAR rd: Rd.T; result: TEXT;
  BEGIN
    FOR i := 0 TO LAST(inputs) DO
      rd := TextRd.New(inputs[i]);
      result := Outcome(kind, rd, NIL);
      IO.Put(result & "<" & Rd.GetText(rd, 100) & ">");
      IF kind >= Kind.Bool AND NOT Text.Equal(result, Outcome(kind, NIL, inputs[i])) THEN
        IO.Put(Outcome(kind, NIL, inputs[i]))
      END;
      IF i < LAST(inputs) THEN IO.Put(" ") ELSE IO.Put("\n") END
    END
  END Try;

TYPE Inputs = ARRAY OF TEXT;

VAR long := Fmt.Pad("", 1000, '0');
BEGIN
  Try(Kind.Word, Inputs{"", " \t\n\013\f\rab cd"});
  IO.Put(Fmt.Int(Text.Length(Lex.Scan(TextRd.New(long & " 1")))) & "\n");
  Try(Kind.Match, Inputs{"abcd", "abd", "ab", " abc"});
  Try(Kind.Bool, Inputs{" tRuE ", "FALSEhood", "falx", "yes", ""});
  Try(Kind.Int, Inputs{"+12 ", "-0", "12ab", "- 1", "", "1 2", long & "7"});
  Try(Kind.Int, Inputs{"-16_fF", "2_101", "2_1021x", "8_", "1_0", "17_1", "02_1", "16_16_1"});
  Try(Kind.Int, Inputs{"99999999999999999999z"});
  Try(Kind.Hex, Inputs{"bEEf", "10_255a", "-1", "a_1", "10000000000000000"});
  Try(Kind.Long, Inputs{"9223372036854775807", "9223372036854775808"});
  Try(Kind.Long, Inputs{"-9223372036854775808", "-9223372036854775809"});
  Try(Kind.LongHex, Inputs{"ffffffffffffffff", "10_18446744073709551616"});
  Try(Kind.Real, Inputs{"1.5d2", "-.25", "7.", "1.2.3", ".", "1e", "1e+x", "e1", "-0"});
  Try(Kind.Real, Inputs{"1e39", "1e-46", "16777217", "16777217." & long & "1"});
  Try(Kind.LongReal, Inputs{"-INF", "infinity!", "infin", "nan", "0." & long & "1e1001"});
  Try(Kind.LongReal, Inputs{"1e99999999999999999999", "1e-99999999999999999999", "0e999"});
  Try(Kind.Extended, Inputs{"2.4703282292062327x-324", "2.4703282292062328X-324"})
END Main.
