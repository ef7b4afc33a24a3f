MODULE Convert;

IMPORT IEEEBinary, IEEEDecimal, IntegerDigits, Long, Text, Word;
FROM IEEEBinary IMPORT Class, Double, Single;

(*-------------------------------------------------- writing integers ---*)

PROCEDURE WriteInteger (VAR buf: Buffer; n: LONGINT; signed: BOOLEAN; base: Base;
                        prefix: BOOLEAN): INTEGER RAISES {Failed} =
  VAR
    numeral: IntegerDigits.Buffer;
    start := IntegerDigits.Put(numeral, n, signed, base, prefix);
    length := NUMBER(numeral) - start;
  BEGIN
    IF length > NUMBER(buf) THEN RAISE Failed END;
    SUBARRAY(buf, 0, length) := SUBARRAY(numeral, start, length);
    RETURN length
  END WriteInteger;

PROCEDURE FromInt (VAR buf: Buffer; value: INTEGER; base: Base := 10;
                   prefix: BOOLEAN := FALSE): INTEGER RAISES {Failed} =
  BEGIN
    RETURN WriteInteger(buf, VAL(value, LONGINT), TRUE, base, prefix)
  END FromInt;

PROCEDURE FromUnsigned (VAR buf: Buffer; value: INTEGER; base: Base := 10;
                        prefix: BOOLEAN := FALSE): INTEGER RAISES {Failed} =
  BEGIN
    RETURN WriteInteger(buf, IntegerDigits.OfWord(value), FALSE, base, prefix)
  END FromUnsigned;

PROCEDURE FromLongInt (VAR buf: Buffer; value: LONGINT; base: Base := 10;
                       prefix: BOOLEAN := FALSE): INTEGER RAISES {Failed} =
  BEGIN
    RETURN WriteInteger(buf, value, TRUE, base, prefix)
  END FromLongInt;

PROCEDURE FromLongUnsigned (VAR buf: Buffer; value: LONGINT; base: Base := 10;
                            prefix: BOOLEAN := FALSE): INTEGER RAISES {Failed} =
  BEGIN
    RETURN WriteInteger(buf, value, FALSE, base, prefix)
  END FromLongUnsigned;

(*---------------------------------------------------- writing floats ---*)

PROCEDURE Render (VAR buf: Buffer; READONLY x: IEEEBinary.Parts; precision: CARDINAL;
                  style: Style; letter: CHAR): CARDINAL =
  (* Write as much as fits, and return the full length. "Mix" here stands for
     its form without an exponent. *)
  VAR length := 0;

  PROCEDURE Put (c: CHAR) =
    BEGIN
      IF length < NUMBER(buf) THEN buf[length] := c END;
      INC(length)
    END Put;

  PROCEDURE PutText (text: TEXT) =
    BEGIN
      FOR i := 0 TO Text.Length(text) - 1 DO Put(Text.GetChar(text, i)) END
    END PutText;

  PROCEDURE PutFinite () =
    VAR
      scientific := style = Style.Sci OR style = Style.AltSci;
      d: IEEEDecimal.T;
      unit, last: INTEGER; (* the places of the digit before the point, and of the last one *)
      exponent: IntegerDigits.Buffer;
    BEGIN
      IEEEDecimal.Exact(d, x);
      IF style = Style.Flo OR style = Style.AltFlo THEN
        IEEEDecimal.Round(d, -precision)
      ELSE
        IEEEDecimal.Round(d, d.exponent - precision)
      END;
      IF style = Style.Mix THEN IEEEDecimal.Truncate(d, -precision) END;
      unit := d.exponent * ORD(scientific);
      IF style = Style.Flo OR style = Style.Sci THEN
        last := unit - precision
      ELSE
        last := MIN(unit, d.exponent - d.count + 1)
      END;
      FOR place := MAX(d.exponent, unit) TO last BY -1 DO
        Put(VAL(ORD('0') + IEEEDecimal.DigitAt(d, place), CHAR));
        IF place = unit AND (style # Style.Mix OR last < unit) THEN Put('.') END
      END;
      IF scientific THEN
        Put(letter);
        FOR i := IntegerDigits.Put(exponent, VAL(unit, LONGINT), TRUE, 10) TO LAST(exponent) DO
          Put(exponent[i])
        END
      END
    END PutFinite;

  BEGIN
    IF x.negative THEN Put('-') END;
    CASE x.class OF
    | Class.SignalingNaN, Class.QuietNaN => PutText("NaN")
    | Class.Infinity => PutText("Infinity")
    | Class.Normal, Class.Denormal, Class.Zero => PutFinite()
    END;
    RETURN length
  END Render;

PROCEDURE WriteFloat (VAR buf: Buffer; READONLY x: IEEEBinary.Parts; precision: INTEGER;
                      style: Style; letter: CHAR): INTEGER RAISES {Failed} =
  CONST MaxDecimals = 1074; (* that a value can have *)
  VAR decimals := MAX(0, MIN(precision, NUMBER(buf) + MaxDecimals));

  PROCEDURE Length (of: Style): CARDINAL =
    BEGIN
      RETURN Render(SUBARRAY(buf, 0, 0), x, decimals, of, letter)
    END Length;

  BEGIN
    IF style = Style.Mix AND Length(Style.AltSci) < Length(Style.Mix) THEN
      style := Style.AltSci
    END;
    WITH length = Render(buf, x, decimals, style, letter) DO
      IF length > NUMBER(buf) THEN RAISE Failed END;
      RETURN length
    END
  END WriteFloat;

PROCEDURE FromFloat (VAR buf: Buffer; value: REAL; precision: INTEGER := 6;
                     style := Style.Mix): INTEGER RAISES {Failed} =
  VAR x := IEEEBinary.Decode(Single, IEEEBinary.OfReal(value));
  BEGIN
    RETURN WriteFloat(buf, x, precision, style, 'E')
  END FromFloat;

PROCEDURE FromLongFloat (VAR buf: Buffer; value: LONGREAL; precision: INTEGER := 6;
                         style := Style.Mix): INTEGER RAISES {Failed} =
  VAR x := IEEEBinary.Decode(Double, IEEEBinary.OfLongReal(value));
  BEGIN
    RETURN WriteFloat(buf, x, precision, style, 'D')
  END FromLongFloat;

PROCEDURE FromExtended (VAR buf: Buffer; value: EXTENDED; precision: INTEGER := 6;
                        style := Style.Mix): INTEGER RAISES {Failed} =
  VAR x := IEEEBinary.Decode(Double, IEEEBinary.OfLongReal(FLOAT(value, LONGREAL)));
  BEGIN
    RETURN WriteFloat(buf, x, precision, style, 'X')
  END FromExtended;

(*-------------------------------------------------- reading integers ---*)

PROCEDURE CharAt (READONLY buf: Buffer; i: CARDINAL): CHAR =
  BEGIN
    IF i < NUMBER(buf) THEN RETURN buf[i] ELSE RETURN '\000' END
  END CharAt;

PROCEDURE DigitAt (READONLY buf: Buffer; i: CARDINAL): CARDINAL =
  BEGIN
    RETURN IntegerDigits.Value(CharAt(buf, i))
  END DigitAt;

PROCEDURE ReadMinus (READONLY buf: Buffer; VAR at: CARDINAL): BOOLEAN =
  (* Step over either sign. *)
  VAR c := CharAt(buf, at);
  BEGIN
    IF c = '+' OR c = '-' THEN INC(at) END;
    RETURN c = '-'
  END ReadMinus;

PROCEDURE ReadBase (READONLY buf: Buffer; VAR at: CARDINAL; default: Base): Base =
  VAR base := 0; end := at;
  BEGIN
    WHILE DigitAt(buf, end) < 10 AND base <= LAST(Base) DO
      base := 10 * base + DigitAt(buf, end);
      INC(end)
    END;
    IF base < FIRST(Base) OR base > LAST(Base)
         OR CharAt(buf, end) # '_' OR DigitAt(buf, end + 1) >= base THEN
      RETURN default
    END;
    at := end + 1;
    RETURN base
  END ReadBase;

PROCEDURE ReadInteger (READONLY buf: Buffer; VAR used: INTEGER; default: Base;
                       bits: CARDINAL; signed: BOOLEAN): LONGINT =
  VAR
    at: CARDINAL := 0;
    negative := signed AND ReadMinus(buf, at);
    base := ReadBase(buf, at, default);
    limit := IntegerDigits.Limit(bits, signed, negative);
    magnitude := 0L;
  BEGIN
    used := 0;
    WHILE DigitAt(buf, at) < base AND IntegerDigits.Push(magnitude, base, DigitAt(buf, at), limit) DO
      INC(at);
      used := at
    END;
    IF negative THEN RETURN Long.Minus(0L, magnitude) ELSE RETURN magnitude END
  END ReadInteger;

PROCEDURE ToInt (READONLY buf: Buffer; VAR used: INTEGER; base: Base := 10): INTEGER =
  BEGIN
    RETURN IntegerDigits.ToWord(ReadInteger(buf, used, base, Word.Size, signed := TRUE))
  END ToInt;

PROCEDURE ToUnsigned (READONLY buf: Buffer; VAR used: INTEGER; base: Base := 10): INTEGER =
  BEGIN
    RETURN IntegerDigits.ToWord(ReadInteger(buf, used, base, Word.Size, signed := FALSE))
  END ToUnsigned;

PROCEDURE ToLongInt (READONLY buf: Buffer; VAR used: INTEGER; base: Base := 10): LONGINT =
  BEGIN
    RETURN ReadInteger(buf, used, base, Long.Size, signed := TRUE)
  END ToLongInt;

PROCEDURE ToLongUnsigned (READONLY buf: Buffer; VAR used: INTEGER; base: Base := 10): LONGINT =
  BEGIN
    RETURN ReadInteger(buf, used, base, Long.Size, signed := FALSE)
  END ToLongUnsigned;

(*---------------------------------------------------- reading floats ---*)

PROCEDURE ReadWord (READONLY buf: Buffer; VAR at: CARDINAL; lowerCase: TEXT): BOOLEAN =
  CONST CaseBit = ORD('a') - ORD('A');
  BEGIN
    FOR i := 0 TO Text.Length(lowerCase) - 1 DO
      IF Word.Or(ORD(CharAt(buf, at + i)), CaseBit) # ORD(Text.GetChar(lowerCase, i)) THEN
        RETURN FALSE
      END
    END;
    INC(at, Text.Length(lowerCase));
    RETURN TRUE
  END ReadWord;

PROCEDURE ReadDigits (READONLY buf: Buffer; VAR at: CARDINAL; VAR d: IEEEDecimal.T;
                      fractional: BOOLEAN): CARDINAL =
  VAR start := at;
  BEGIN
    WHILE DigitAt(buf, at) < 10 DO
      IEEEDecimal.Append(d, DigitAt(buf, at), fractional);
      INC(at)
    END;
    RETURN at - start
  END ReadDigits;

PROCEDURE ReadExponent (READONLY buf: Buffer; VAR at: CARDINAL): INTEGER =
  VAR end: CARDINAL := at + 1; negative := ReadMinus(buf, end); value := 0;
  BEGIN
    IF NOT CharAt(buf, at) IN IEEEDecimal.ExponentLetters THEN RETURN 0 END;
    WHILE DigitAt(buf, end) < 10 DO
      value := IEEEDecimal.ExtendExponent(value, DigitAt(buf, end));
      INC(end);
      at := end
    END;
    IF negative THEN RETURN -value ELSE RETURN value END
  END ReadExponent;

PROCEDURE ReadFloat (READONLY buf: Buffer; VAR used: INTEGER;
                     READONLY format: IEEEBinary.Format): IEEEBinary.Bits RAISES {Failed} =
  VAR at: CARDINAL := 0; d: IEEEDecimal.T; digits: CARDINAL; bits: IEEEBinary.Bits;
  BEGIN
    used := 0;
    d.negative := ReadMinus(buf, at);
    IF ReadWord(buf, at, "infinity") OR ReadWord(buf, at, "inf") THEN
      bits := format.infinity
    ELSIF ReadWord(buf, at, "nan") THEN
      bits := IEEEBinary.QuietNaN(format)
    ELSE
      digits := ReadDigits(buf, at, d, fractional := FALSE);
      IF CharAt(buf, at) = '.' THEN
        INC(at);
        INC(digits, ReadDigits(buf, at, d, fractional := TRUE))
      END;
      IF digits = 0 THEN RAISE Failed END;
      IEEEDecimal.Shift(d, ReadExponent(buf, at));
      bits := IEEEDecimal.ToBinary(d, format)
    END;
    used := at;
    IF d.negative THEN RETURN Long.Or(bits, format.sign) ELSE RETURN bits END
  END ReadFloat;

PROCEDURE ToFloat (READONLY buf: Buffer; VAR used: INTEGER): REAL RAISES {Failed} =
  BEGIN
    RETURN IEEEBinary.ToReal(ReadFloat(buf, used, Single))
  END ToFloat;

PROCEDURE ToLongFloat (READONLY buf: Buffer; VAR used: INTEGER): LONGREAL RAISES {Failed} =
  BEGIN
    RETURN IEEEBinary.ToLongReal(ReadFloat(buf, used, Double))
  END ToLongFloat;

PROCEDURE ToExtended (READONLY buf: Buffer; VAR used: INTEGER): EXTENDED RAISES {Failed} =
  BEGIN
    RETURN FLOAT(ToLongFloat(buf, used), EXTENDED)
  END ToExtended;

BEGIN
END Convert.
