MODULE Cell;

IMPORT Integer, Text;

PROCEDURE Equal (READONLY a, b: T): BOOLEAN =
  BEGIN
    RETURN a.row = b.row AND Text.Equal(a.name, b.name)
  END Equal;

PROCEDURE Hash (READONLY a: T): INTEGER =
  BEGIN
    RETURN -a.row (* so that the cells of a row collide *)
  END Hash;

PROCEDURE Compare (VAR a, b: T): [-1 .. 1] =
  BEGIN
    RETURN Integer.Compare(a.row, b.row)
  END Compare;

BEGIN
END Cell.
