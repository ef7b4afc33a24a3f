MODULE Scan;

IMPORT FloatMode, Lex, Long, Rd, Text, TextRd, Thread, Word;

(* Reading a text neither fails nor waits. *)
<* FATAL Rd.Failure, Thread.Alerted *>

PROCEDURE ExpectEnd (rd: Rd.T) RAISES {Lex.Error} =
  BEGIN
    Lex.Skip(rd);
    IF NOT Rd.EOF(rd) THEN RAISE Lex.Error END
  END ExpectEnd;

PROCEDURE Bool (txt: TEXT): BOOLEAN RAISES {Lex.Error} =
  VAR rd := TextRd.New(txt); value := Lex.Bool(rd);
  BEGIN
    ExpectEnd(rd);
    RETURN value
  END Bool;

PROCEDURE IsPlainDecimal (txt: TEXT; VAR value: INTEGER): BOOLEAN =
  (* The usual numeral needs no reader: just digits, too few to overflow. *)
  VAR length := Text.Length(txt); sum := 0;
  BEGIN
    IF length = 0 OR length > Word.Size DIV 32 * 9 THEN RETURN FALSE END;
    FOR i := 0 TO length - 1 DO
      WITH digit = ORD(Text.GetChar(txt, i)) - ORD('0') DO
        IF digit < 0 OR digit > 9 THEN RETURN FALSE END;
        sum := 10 * sum + digit
      END
    END;
    value := sum;
    RETURN TRUE
  END IsPlainDecimal;

PROCEDURE Int (txt: TEXT; defaultBase: [2 .. 16] := 10): INTEGER
  RAISES {Lex.Error, FloatMode.Trap} =
  VAR rd: Rd.T; value: INTEGER;
  BEGIN
    IF defaultBase = 10 AND IsPlainDecimal(txt, value) THEN RETURN value END;
    rd := TextRd.New(txt);
    value := Lex.Int(rd, defaultBase);
    ExpectEnd(rd);
    RETURN value
  END Int;

PROCEDURE Unsigned (txt: TEXT; defaultBase: [2 .. 16] := 16): Word.T
  RAISES {Lex.Error, FloatMode.Trap} =
  VAR rd := TextRd.New(txt); value := Lex.Unsigned(rd, defaultBase);
  BEGIN
    ExpectEnd(rd);
    RETURN value
  END Unsigned;

PROCEDURE LongInt (txt: TEXT; defaultBase: [2 .. 16] := 10): LONGINT
  RAISES {Lex.Error, FloatMode.Trap} =
  VAR rd := TextRd.New(txt); value := Lex.LongInt(rd, defaultBase);
  BEGIN
    ExpectEnd(rd);
    RETURN value
  END LongInt;

PROCEDURE LongUnsigned (txt: TEXT; defaultBase: [2 .. 16] := 16): Long.T
  RAISES {Lex.Error, FloatMode.Trap} =
  VAR rd := TextRd.New(txt); value := Lex.LongUnsigned(rd, defaultBase);
  BEGIN
    ExpectEnd(rd);
    RETURN value
  END LongUnsigned;

PROCEDURE Real (txt: TEXT): REAL RAISES {Lex.Error, FloatMode.Trap} =
  VAR rd := TextRd.New(txt); value := Lex.Real(rd);
  BEGIN
    ExpectEnd(rd);
    RETURN value
  END Real;

PROCEDURE LongReal (txt: TEXT): LONGREAL RAISES {Lex.Error, FloatMode.Trap} =
  VAR rd := TextRd.New(txt); value := Lex.LongReal(rd);
  BEGIN
    ExpectEnd(rd);
    RETURN value
  END LongReal;

PROCEDURE Extended (txt: TEXT): EXTENDED RAISES {Lex.Error, FloatMode.Trap} =
  VAR rd := TextRd.New(txt); value := Lex.Extended(rd);
  BEGIN
    ExpectEnd(rd);
    RETURN value
  END Extended;

BEGIN
END Scan.
