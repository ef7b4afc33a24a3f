MODULE Board;
IMPORT Peek;
PROCEDURE Twice(n: INTEGER): INTEGER = BEGIN RETURN 2 * n END Twice;
BEGIN
  Peek.Once(); grid[1, 1] := 9; name := name & "!"; INC(b)
END Board.
