GENERIC MODULE FloatKey ();
(* The module of "Real", "LongReal" and "Extended". *)

IMPORT IEEEBinary, IntegerDigits, Long, Word;

PROCEDURE Equal (a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Hash (a: T): Word.T =
  VAR bits := IEEEBinary.OfLongReal(FLOAT(a, LONGREAL));
  BEGIN
    IF bits = IEEEBinary.Double.sign THEN RETURN 0 END; (* minus zero *)
    RETURN IntegerDigits.ToWord(Long.Xor(bits, Long.RightShift(bits, 32)))
  END Hash;

PROCEDURE Compare (a, b: T): [-1 .. 1] =
  BEGIN
    RETURN ORD(a > b) - ORD(a < b)
  END Compare;

BEGIN
END FloatKey.
