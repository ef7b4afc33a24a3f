UNSAFE MODULE Address;

IMPORT Word;

PROCEDURE Equal (a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Hash (a: T): Word.T =
  BEGIN
    RETURN LOOPHOLE(a, Word.T)
  END Hash;

PROCEDURE Compare (a, b: T): [-1 .. 1] =
  BEGIN
    RETURN ORD(a > b) - ORD(a < b)
  END Compare;

BEGIN
END Address.
