MODULE Lex;

IMPORT FloatMode, IEEEBinary, IEEEDecimal, IntegerDigits, Long, Rd, RdClass, Text, UnsafeRd, Word;
FROM Thread IMPORT Alerted;

REVEAL RdClass.Private <: MUTEX;

(*-------------------------------------------------------- characters ---*)

TYPE
  Input = RECORD
    rd   : Rd.T;              (* locked *)
    next : CHAR    := '\000'; (* the character last looked at *)
    ended: BOOLEAN := FALSE;  (* a terminal would wait if asked again *)
  END;

<* INLINE *>
PROCEDURE Peek (VAR in: Input): BOOLEAN RAISES {Rd.Failure, Alerted} =
  (* Put the next character in "in.next", if there is one, without consuming it. *)
  VAR rd := in.rd;
  BEGIN
    IF rd.cur >= rd.hi THEN
      in.ended := in.ended OR UnsafeRd.FastEOF(rd);
      IF in.ended THEN RETURN FALSE END
    END;
    in.next := rd.buff[rd.st + rd.cur - rd.lo];
    RETURN TRUE
  END Peek;

(* Each "Take" consumes what comes next if it is of the kind asked for. *)

<* INLINE *>
PROCEDURE TakeAny (VAR in: Input; READONLY cs: SET OF CHAR): BOOLEAN
  RAISES {Rd.Failure, Alerted} =
  BEGIN
    IF NOT Peek(in) OR NOT in.next IN cs THEN RETURN FALSE END;
    INC(in.rd.cur);
    RETURN TRUE
  END TakeAny;

PROCEDURE Take (VAR in: Input; c: CHAR): BOOLEAN RAISES {Rd.Failure, Alerted} =
  BEGIN
    IF NOT Peek(in) OR in.next # c THEN RETURN FALSE END;
    INC(in.rd.cur);
    RETURN TRUE
  END Take;

PROCEDURE TakeWord (VAR in: Input; word: TEXT): BOOLEAN RAISES {Error, Rd.Failure, Alerted} =
  (* "word" is in lower case. Once its first letter is seen, all must follow. *)
  VAR lower: CHAR;
  BEGIN
    FOR i := 0 TO Text.Length(word) - 1 DO
      lower := Text.GetChar(word, i);
      IF NOT Take(in, lower) AND NOT Take(in, VAL(ORD(lower) - ORD('a') + ORD('A'), CHAR)) THEN
        IF i = 0 THEN RETURN FALSE ELSE RAISE Error END
      END
    END;
    RETURN TRUE
  END TakeWord;

PROCEDURE TakeMinus (VAR in: Input): BOOLEAN RAISES {Rd.Failure, Alerted} =
  (* Consume either sign. *)
  BEGIN
    RETURN NOT Take(in, '+') AND Take(in, '-')
  END TakeMinus;

PROCEDURE TakeAll (VAR in: Input; READONLY cs: SET OF CHAR) RAISES {Rd.Failure, Alerted} =
  BEGIN
    WHILE TakeAny(in, cs) DO END
  END TakeAll;

(*------------------------------------------------------------- texts ---*)

PROCEDURE Scan (rd: Rd.T; READONLY cs: SET OF CHAR := NonBlanks): TEXT
  RAISES {Rd.Failure, Alerted} =
  VAR in := Input{rd}; buffer: ARRAY [0 .. 255] OF CHAR; count := 0; result := "";
  BEGIN
    LOCK rd DO
      WHILE TakeAny(in, cs) DO
        IF count = NUMBER(buffer) THEN
          result := result & Text.FromChars(buffer);
          count := 0
        END;
        buffer[count] := in.next;
        INC(count)
      END
    END;
    RETURN result & Text.FromChars(SUBARRAY(buffer, 0, count))
  END Scan;

PROCEDURE Skip (rd: Rd.T; READONLY cs: SET OF CHAR := Blanks) RAISES {Rd.Failure, Alerted} =
  VAR in := Input{rd};
  BEGIN
    LOCK rd DO TakeAll(in, cs) END
  END Skip;

PROCEDURE Match (rd: Rd.T; t: TEXT) RAISES {Error, Rd.Failure, Alerted} =
  VAR in := Input{rd};
  BEGIN
    LOCK rd DO
      FOR i := 0 TO Text.Length(t) - 1 DO
        IF NOT Take(in, Text.GetChar(t, i)) THEN RAISE Error END
      END
    END
  END Match;

PROCEDURE Bool (rd: Rd.T): BOOLEAN RAISES {Error, Rd.Failure, Alerted} =
  VAR in := Input{rd};
  BEGIN
    LOCK rd DO
      TakeAll(in, Blanks);
      IF TakeWord(in, "true") THEN RETURN TRUE END;
      IF TakeWord(in, "false") THEN RETURN FALSE END;
      RAISE Error
    END
  END Bool;

(*---------------------------------------------------------- integers ---*)

CONST
  DecimalDigits = SET OF CHAR{'0' .. '9'};
  DigitsOfBigBase = ARRAY BOOLEAN OF SET OF CHAR{
    DecimalDigits, DecimalDigits + SET OF CHAR{'a' .. 'f', 'A' .. 'F'}};

TYPE
  Digits = RECORD
    value    : Long.T   := 0L;
    count    : CARDINAL := 0;
    asBase   : CARDINAL := 0; (* their decimal value, if that could be a base *)
    illegal  : BOOLEAN  := FALSE;
    overflows: BOOLEAN  := FALSE;
  END;

PROCEDURE TakeDigits (VAR in: Input; base: IntegerDigits.Base; limit: Long.T): Digits
  RAISES {Rd.Failure, Alerted} =
  VAR digits := Digits{}; digit: CARDINAL;
  BEGIN
    WHILE TakeAny(in, DigitsOfBigBase[base > 10]) DO
      digit := IntegerDigits.Value(in.next);
      IF digit >= base THEN
        digits.illegal := TRUE
      ELSIF NOT IntegerDigits.Push(digits.value, base, digit, limit) THEN
        digits.overflows := TRUE
      END;
      IF digit < 10 AND (digits.count = 0 OR digits.asBase = 1) THEN
        digits.asBase := 10 * digits.asBase + digit
      ELSE
        digits.asBase := 0
      END;
      INC(digits.count)
    END;
    RETURN digits
  END TakeDigits;

PROCEDURE Integer (rd: Rd.T; base: IntegerDigits.Base; bits: CARDINAL; signed: BOOLEAN): LONGINT
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  VAR in := Input{rd}; negative: BOOLEAN; limit: Long.T; digits: Digits;
  BEGIN
    LOCK rd DO
      TakeAll(in, Blanks);
      negative := signed AND TakeMinus(in);
      limit := IntegerDigits.Limit(bits, signed, negative);
      digits := TakeDigits(in, base, limit);
      IF 2 <= digits.asBase AND digits.asBase <= 16 AND Take(in, '_') THEN
        digits := TakeDigits(in, digits.asBase, limit)
      END
    END;
    IF digits.count = 0 OR digits.illegal THEN RAISE Error END;
    IF digits.overflows THEN RAISE FloatMode.Trap(FloatMode.Flag.IntOverflow) END;
    IF negative THEN RETURN Long.Minus(0L, digits.value) ELSE RETURN digits.value END
  END Integer;

PROCEDURE Int (rd: Rd.T; defaultBase: [2 .. 16] := 10): INTEGER
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN IntegerDigits.ToWord(Integer(rd, defaultBase, Word.Size, signed := TRUE))
  END Int;

PROCEDURE Unsigned (rd: Rd.T; defaultBase: [2 .. 16] := 16): Word.T
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN IntegerDigits.ToWord(Integer(rd, defaultBase, Word.Size, signed := FALSE))
  END Unsigned;

PROCEDURE LongInt (rd: Rd.T; defaultBase: [2 .. 16] := 10): LONGINT
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN Integer(rd, defaultBase, Long.Size, signed := TRUE)
  END LongInt;

PROCEDURE LongUnsigned (rd: Rd.T; defaultBase: [2 .. 16] := 16): Long.T
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted} =
  BEGIN
    RETURN Integer(rd, defaultBase, Long.Size, signed := FALSE)
  END LongUnsigned;

(*-------------------------------------------- floating-point numbers ---*)

PROCEDURE TakeExponent (VAR in: Input): INTEGER RAISES {Error, Rd.Failure, Alerted} =
  VAR negative := TakeMinus(in); value := 0;
  BEGIN
    IF NOT TakeAny(in, DecimalDigits) THEN RAISE Error END;
    REPEAT
      value := IEEEDecimal.ExtendExponent(value, IntegerDigits.Value(in.next))
    UNTIL NOT TakeAny(in, DecimalDigits);
    IF negative THEN RETURN -value ELSE RETURN value END
  END TakeExponent;

PROCEDURE TakeDecimal (VAR in: Input; VAR decimal: IEEEDecimal.T)
  RAISES {Error, Rd.Failure, Alerted} =
  VAR anyDigit, afterPoint := FALSE;
  BEGIN
    LOOP
      IF TakeAny(in, DecimalDigits) THEN
        IEEEDecimal.Append(decimal, ORD(in.next) - ORD('0'), afterPoint);
        anyDigit := TRUE
      ELSIF NOT afterPoint AND Take(in, '.') THEN
        afterPoint := TRUE
      ELSE
        EXIT
      END
    END;
    IF NOT anyDigit THEN RAISE Error END;
    IF TakeAny(in, IEEEDecimal.ExponentLetters) THEN
      IEEEDecimal.Shift(decimal, TakeExponent(in))
    END
  END TakeDecimal;

PROCEDURE Float (rd: Rd.T; READONLY format: IEEEBinary.Format): IEEEBinary.Bits
  RAISES {Error, Rd.Failure, Alerted} =
  VAR in := Input{rd}; decimal: IEEEDecimal.T; sign := 0L;
  BEGIN
    LOCK rd DO
      TakeAll(in, Blanks);
      decimal.negative := TakeMinus(in);
      IF decimal.negative THEN sign := format.sign END;
      IF Peek(in) AND NOT in.next IN DecimalDigits THEN
        IF TakeWord(in, "inf") THEN
          EVAL TakeWord(in, "inity");
          RETURN Long.Or(sign, format.infinity)
        ELSIF TakeWord(in, "nan") THEN
          RETURN Long.Or(sign, IEEEBinary.QuietNaN(format))
        END
      END;
      TakeDecimal(in, decimal)
    END;
    RETURN IEEEDecimal.ToBinary(decimal, format)
  END Float;

PROCEDURE Real (rd: Rd.T): REAL RAISES {Error, Rd.Failure, Alerted} =
  BEGIN
    RETURN IEEEBinary.ToReal(Float(rd, IEEEBinary.Single))
  END Real;

PROCEDURE LongReal (rd: Rd.T): LONGREAL RAISES {Error, Rd.Failure, Alerted} =
  BEGIN
    RETURN IEEEBinary.ToLongReal(Float(rd, IEEEBinary.Double))
  END LongReal;

PROCEDURE Extended (rd: Rd.T): EXTENDED RAISES {Error, Rd.Failure, Alerted} =
  BEGIN
    RETURN FLOAT(LongReal(rd), EXTENDED)
  END Extended;

BEGIN
END Lex.
