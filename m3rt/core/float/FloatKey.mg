GENERIC MODULE FloatKey ();
(* The module of "Real", "LongReal" and "Extended". *)

IMPORT IEEEBinary, Long, Word;

PROCEDURE Equal (a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Hash (a: T): Word.T =
  VAR bits := IEEEBinary.OfLongReal(FLOAT(a, LONGREAL));
  BEGIN
    (* The sign goes in last, and only if it matters. *)
    bits := Long.LeftShift(bits, 1);
    RETURN Word.Xor(VAL(bits MOD 16_7FFFFFFFL, INTEGER), ORD(a < FLOAT(0, T)))
  END Hash;

PROCEDURE Compare (a, b: T): [-1 .. 1] =
  BEGIN
    RETURN ORD(a > b) - ORD(a < b)
  END Compare;

BEGIN
END FloatKey.
