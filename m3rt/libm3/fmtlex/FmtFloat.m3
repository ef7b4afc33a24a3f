MODULE FmtFloat;

IMPORT IEEEBinary, IEEEDecimal, Text;
FROM IEEEBinary IMPORT Class;

CONST
  MaxPlainExponent = 5; (* of a number that "Auto" shows without it *)
  MaxDigits = 17;

TYPE
  Output = RECORD
    flushed: TEXT     := NIL; (* what precedes the buffer's contents, if anything *)
    count  : CARDINAL := 0;
    buffer : ARRAY [0 .. 63] OF CHAR;
  END;

PROCEDURE Contents (READONLY out: Output): TEXT =
  VAR last := Text.FromChars(SUBARRAY(out.buffer, 0, out.count));
  BEGIN
    IF out.flushed = NIL THEN RETURN last ELSE RETURN out.flushed & last END
  END Contents;

PROCEDURE Put (VAR out: Output; c: CHAR) =
  BEGIN
    IF out.count = NUMBER(out.buffer) THEN
      out.flushed := Contents(out);
      out.count := 0
    END;
    out.buffer[out.count] := c;
    INC(out.count)
  END Put;

PROCEDURE PutText (VAR out: Output; text: TEXT) =
  BEGIN
    FOR i := 0 TO Text.Length(text) - 1 DO Put(out, Text.GetChar(text, i)) END
  END PutText;

PROCEDURE PutNatural (VAR out: Output; n: CARDINAL; minDigits: INTEGER) =
  BEGIN
    IF n >= 10 OR minDigits > 1 THEN PutNatural(out, n DIV 10, minDigits - 1) END;
    Put(out, VAL(ORD('0') + n MOD 10, CHAR))
  END PutNatural;

PROCEDURE PutDigits (VAR out: Output; READONLY d: IEEEDecimal.T; unitPlace: INTEGER;
                     decimals: CARDINAL) =
  (* Show "d" with the point after the digit of weight "10^unitPlace". *)
  BEGIN
    FOR place := MAX(d.exponent, unitPlace) TO unitPlace - decimals BY -1 DO
      IF place = unitPlace - 1 THEN Put(out, '.') END;
      Put(out, VAL(ORD('0') + IEEEDecimal.DigitAt(d, place), CHAR))
    END
  END PutDigits;

PROCEDURE PutZeroExponent (VAR out: Output; letter: CHAR) =
  (* Only where a literal needs one to have the right type. *)
  BEGIN
    IF letter # 'e' THEN Put(out, letter); Put(out, '0') END
  END PutZeroExponent;

PROCEDURE PutFinite (VAR out: Output; VAR d: IEEEDecimal.T; style: Style; prec: CARDINAL;
                     literal: BOOLEAN; letter: CHAR; exponentDigits: CARDINAL) =
  VAR unitPlace := 0; decimals: INTEGER := prec;
  BEGIN
    IF style = Style.Fix THEN
      IEEEDecimal.Round(d, -prec)
    ELSE
      IEEEDecimal.Round(d, d.exponent - MIN(prec, MaxDigits));
      IF style = Style.Sci OR ABS(d.exponent) > MaxPlainExponent THEN unitPlace := d.exponent END;
      IF style = Style.Auto THEN decimals := unitPlace - (d.exponent - d.count + 1) END
    END;
    PutDigits(out, d, unitPlace, MAX(decimals, ORD(literal)));
    IF style = Style.Sci AND d.count > 0 THEN
      Put(out, letter);
      IF unitPlace < 0 THEN Put(out, '-') ELSE Put(out, '+') END;
      PutNatural(out, ABS(unitPlace), exponentDigits)
    ELSIF unitPlace # 0 THEN
      Put(out, letter);
      IF unitPlace < 0 THEN Put(out, '-') END;
      PutNatural(out, ABS(unitPlace), 1)
    ELSE
      PutZeroExponent(out, letter)
    END
  END PutFinite;

PROCEDURE PutQuotient (VAR out: Output; infinite: BOOLEAN; letter: CHAR) =
  BEGIN
    IF infinite THEN PutText(out, "1.0") ELSE PutText(out, "0.0") END;
    PutZeroExponent(out, letter);
    PutText(out, "/0.0");
    PutZeroExponent(out, letter)
  END PutQuotient;

PROCEDURE Format (READONLY type: Type; bits: IEEEBinary.Bits; style: Style;
                  prec: CARDINAL; literal: BOOLEAN): TEXT =
  VAR
    x := IEEEBinary.Decode(type.format, bits);
    letter := 'e';
    width := 0; (* to which blanks are added *)
    decimal: IEEEDecimal.T;
    out: Output;
  BEGIN
    IF literal THEN letter := type.letter END;
    IF style = Style.Sci THEN
      WITH decimals = MAX(prec, ORD(literal)) DO
        width := Text.Length("-0e+") + ORD(decimals > 0) + decimals + type.exponentDigits
      END
    END;
    IF x.negative THEN Put(out, '-') ELSIF style = Style.Sci THEN Put(out, ' ') END;
    IF x.class > Class.Infinity THEN
      IEEEDecimal.Shortest(decimal, type.format, x);
      PutFinite(out, decimal, style, prec, literal, letter, type.exponentDigits)
    ELSIF literal THEN
      PutQuotient(out, x.class = Class.Infinity, letter)
    ELSIF x.class # Class.Infinity THEN
      PutText(out, "NaN")
    ELSIF style = Style.Sci AND width < Text.Length("-Infinity") THEN
      PutText(out, "Inf")
    ELSE
      PutText(out, "Infinity")
    END;
    IF out.flushed # NIL THEN DEC(width, Text.Length(out.flushed)) END;
    FOR i := out.count + 1 TO width DO Put(out, ' ') END;
    RETURN Contents(out)
  END Format;

BEGIN
END FmtFloat.
