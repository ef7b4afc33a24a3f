GENERIC MODULE OrdinalKey (Unsigned);
(* The module of "Integer", "Char" and their like. "Unsigned" is "Word" or
   "Long". *)

PROCEDURE Equal (a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Hash (a: T): Unsigned.T =
  BEGIN
    RETURN VAL(ORD(a), Unsigned.T)
  END Hash;

PROCEDURE Compare (a, b: T): [-1 .. 1] =
  BEGIN
    IF a < b THEN RETURN -1 ELSIF a > b THEN RETURN 1 ELSE RETURN 0 END
  END Compare;

BEGIN
END OrdinalKey.
