MODULE Fmt;

IMPORT Word, Long, Real AS R, LongReal AS LR, Extended AS ER;
IMPORT FmtFloat, IEEEBinary, IntegerDigits, Text;

PROCEDURE Bool (b: BOOLEAN): TEXT =
  BEGIN
    IF b THEN RETURN "TRUE" ELSE RETURN "FALSE" END
  END Bool;

PROCEDURE Char (c: CHAR): TEXT =
  BEGIN
    RETURN Text.FromChar(c)
  END Char;

(*----------------------------------------------------------- numbers ---*)

PROCEDURE Numeral (n: LONGINT; signed: BOOLEAN; base: Base): TEXT =
  VAR buffer: IntegerDigits.Buffer; start := IntegerDigits.Put(buffer, n, signed, base);
  BEGIN
    RETURN Text.FromChars(SUBARRAY(buffer, start, NUMBER(buffer) - start))
  END Numeral;

PROCEDURE Int (n: INTEGER; base: Base := 10): TEXT =
  BEGIN
    RETURN Numeral(VAL(n, LONGINT), TRUE, base)
  END Int;

PROCEDURE Unsigned (n: Word.T; base: Base := 16): TEXT =
  BEGIN
    RETURN Numeral(IntegerDigits.OfWord(n), FALSE, base)
  END Unsigned;

PROCEDURE LongInt (n: LONGINT; base: Base := 10): TEXT =
  BEGIN
    RETURN Numeral(n, TRUE, base)
  END LongInt;

PROCEDURE LongUnsigned (n: Long.T; base: Base := 16): TEXT =
  BEGIN
    RETURN Numeral(n, FALSE, base)
  END LongUnsigned;

PROCEDURE Real (x: REAL; style := Style.Auto;
                prec: CARDINAL := R.MaxSignifDigits - 1; literal := FALSE): TEXT =
  CONST Type = FmtFloat.Type{IEEEBinary.Single, R.MaxExpDigits, 'e'};
  BEGIN
    RETURN FmtFloat.Format(Type, IEEEBinary.OfReal(x), style, prec, literal)
  END Real;

PROCEDURE LongReal (x: LONGREAL; style := Style.Auto;
                    prec: CARDINAL := LR.MaxSignifDigits - 1; literal := FALSE): TEXT =
  CONST Type = FmtFloat.Type{IEEEBinary.Double, LR.MaxExpDigits, 'd'};
  BEGIN
    RETURN FmtFloat.Format(Type, IEEEBinary.OfLongReal(x), style, prec, literal)
  END LongReal;

PROCEDURE Extended (x: EXTENDED; style := Style.Auto;
                    prec: CARDINAL := ER.MaxSignifDigits - 1; literal := FALSE): TEXT =
  CONST Type = FmtFloat.Type{IEEEBinary.Double, ER.MaxExpDigits, 'x'};
  BEGIN
    RETURN FmtFloat.Format(Type, IEEEBinary.OfLongReal(FLOAT(x, LONGREAL)), style, prec, literal)
  END Extended;

(*------------------------------------------------------------ layout ---*)

PROCEDURE Repeated (c: CHAR; count: CARDINAL): TEXT =
  TYPE Run = ARRAY [0 .. 127] OF CHAR;
  VAR run := Run{c, ..}; half: TEXT;
  BEGIN
    IF count <= NUMBER(run) THEN RETURN Text.FromChars(SUBARRAY(run, 0, count)) END;
    half := Repeated(c, count DIV 2);
    RETURN half & half & Repeated(c, count MOD 2)
  END Repeated;

PROCEDURE Pad (text: TEXT; length: CARDINAL; padChar: CHAR := ' ';
               align: Align := Align.Right): TEXT =
  VAR missing := length - Text.Length(text);
  BEGIN
    IF missing <= 0 THEN
      RETURN text
    ELSIF align = Align.Left THEN
      RETURN text & Repeated(padChar, missing)
    ELSE
      RETURN Repeated(padChar, missing) & text
    END
  END Pad;

TYPE
  Specifier = RECORD
    start, end: CARDINAL; (* where it stands in the format *)
    width     : CARDINAL;
    padChar   : CHAR;
    align     : Align;
  END;

PROCEDURE FindSpecifier (fmt: TEXT; from: CARDINAL; VAR found: Specifier): BOOLEAN =
  CONST WidthLimit = LAST(CARDINAL) DIV 10 - 1;
  VAR length := Text.Length(fmt); at: INTEGER := from;

  PROCEDURE Sees (first, last: WIDECHAR): BOOLEAN =
    BEGIN
      IF at >= length THEN RETURN FALSE END;
      WITH c = Text.GetWideChar(fmt, at) DO RETURN first <= c AND c <= last END
    END Sees;

  BEGIN
    LOOP
      at := Text.FindChar(fmt, '%', at);
      IF at < 0 THEN RETURN FALSE END;
      found := Specifier{at, at, 0, ' ', Align.Right};
      INC(at);
      IF Sees(W'-', W'-') THEN found.align := Align.Left; INC(at) END;
      IF Sees(W'0', W'0') THEN found.padChar := '0' END;
      WHILE Sees(W'0', W'9') DO
        found.width := 10 * MIN(found.width, WidthLimit) + IntegerDigits.Value(Text.GetChar(fmt, at));
        INC(at)
      END;
      IF Sees(W's', W's') THEN found.end := at + 1; RETURN TRUE END
    END
  END FindSpecifier;

PROCEDURE F (fmt: TEXT; t1, t2, t3, t4, t5: TEXT := NIL): TEXT =
  VAR texts := ARRAY [0 .. 4] OF TEXT{t1, t2, t3, t4, t5}; count: CARDINAL := NUMBER(texts);
  BEGIN
    WHILE count > 0 AND texts[count - 1] = NIL DO DEC(count) END;
    RETURN FN(fmt, SUBARRAY(texts, 0, count))
  END F;

PROCEDURE FN (fmt: TEXT; READONLY texts: ARRAY OF TEXT): TEXT =
  VAR result := ""; done, used: CARDINAL := 0; next: Specifier;
  BEGIN
    WHILE FindSpecifier(fmt, done, next) DO
      <* ASSERT used < NUMBER(texts) AND texts[used] # NIL
           WITH "a specifier in the format \"" & fmt & "\" has no text" *>
      result := result & Text.Sub(fmt, done, next.start - done)
                  & Pad(texts[used], next.width, next.padChar, next.align);
      done := next.end;
      INC(used)
    END;
    <* ASSERT used = NUMBER(texts) WITH "too many texts for the format \"" & fmt & "\"" *>
    RETURN result & Text.Sub(fmt, done)
  END FN;

BEGIN
END Fmt.
