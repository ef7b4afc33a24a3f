(* Answers one conversion for each line of input: a letter, then a float's
   bits in hexadecimal, or a numeral. *)
UNSAFE MODULE Main;

IMPORT Convert, FloatMode, Fmt, Lex, Long, Rd, Stdio, Text, Wr;
FROM FloatMode IMPORT RoundingMode;

<* FATAL ANY *>

TYPE Bits32 = [-16_7FFFFFFF - 1 .. 16_7FFFFFFF];

PROCEDURE Read (rd: Rd.T; mode: RoundingMode): TEXT =
  BEGIN
    FloatMode.SetRounding(mode);
    TRY
      RETURN Fmt.LongUnsigned(LOOPHOLE(Lex.LongReal(rd), LONGINT))
    FINALLY
      FloatMode.SetRounding(FloatMode.RoundDefault)
    END
  END Read;

PROCEDURE Answer (rd: Rd.T): TEXT =
  VAR bits: Bits32; x: LONGREAL; buffer: ARRAY [0 .. 1023] OF CHAR;
  BEGIN
    CASE Rd.GetChar(rd) OF
    | 'S' => bits := Lex.Unsigned(rd); RETURN Fmt.Real(LOOPHOLE(bits, REAL))
    | 'D' => RETURN Fmt.LongReal(LOOPHOLE(Lex.LongUnsigned(rd), LONGREAL))
    | 'X' =>
        x := LOOPHOLE(Lex.LongUnsigned(rd), LONGREAL);
        WITH length = Convert.FromLongFloat(buffer, x, Lex.Int(rd), Convert.Style.Sci) DO
          RETURN Text.FromChars(SUBARRAY(buffer, 0, length))
        END
    | 's' =>
        bits := LOOPHOLE(Lex.Real(rd), Bits32);
        RETURN Fmt.LongUnsigned(Long.And(VAL(bits, LONGINT), 16_FFFFFFFFL))
    | 'd' => RETURN Read(rd, RoundingMode.NearestElseEven)
    | '<' => RETURN Read(rd, RoundingMode.TowardMinusInfinity)
    | '>' => RETURN Read(rd, RoundingMode.TowardPlusInfinity)
    ELSE RETURN "?"
    END
  END Answer;

BEGIN
  WHILE NOT Rd.EOF(Stdio.stdin) DO
    Wr.PutText(Stdio.stdout, Answer(Stdio.stdin) & "\n");
    Lex.Skip(Stdio.stdin)
  END
END Main.
