MODULE FmtBuf;

IMPORT Fmt, Text, Word;

PROCEDURE Store (VAR b: T; text: TEXT): CARDINAL =
  BEGIN
    Text.SetChars(SUBARRAY(b, 0, Text.Length(text)), text);
    RETURN Text.Length(text)
  END Store;

PROCEDURE Int (VAR b: T; n: INTEGER; base: Base): CARDINAL =
  BEGIN
    RETURN Store(b, Fmt.Int(n, base))
  END Int;

PROCEDURE Unsigned (VAR b: T; n: Word.T; base: Base): CARDINAL =
  BEGIN
    RETURN Store(b, Fmt.Unsigned(n, base))
  END Unsigned;

PROCEDURE Real (VAR b: T; x: REAL; style: Style; prec: CARDINAL; literal: BOOLEAN): CARDINAL =
  BEGIN
    RETURN Store(b, Fmt.Real(x, style, prec, literal))
  END Real;

PROCEDURE LongReal (VAR b: T; x: LONGREAL; style: Style; prec: CARDINAL; literal: BOOLEAN): CARDINAL =
  BEGIN
    RETURN Store(b, Fmt.LongReal(x, style, prec, literal))
  END LongReal;

PROCEDURE Extended (VAR b: T; x: EXTENDED; style: Style; prec: CARDINAL; literal: BOOLEAN): CARDINAL =
  BEGIN
    RETURN Store(b, Fmt.Extended(x, style, prec, literal))
  END Extended;

BEGIN
END FmtBuf.
