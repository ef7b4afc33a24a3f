MODULE Peek;
IMPORT Fmt, Board;
PROCEDURE Once() =
  BEGIN
    IF done THEN RETURN END;
    done := TRUE;
    Board.seen := Fmt.FN("%s %s %s %s %s %s", ARRAY OF TEXT{Fmt.Int(Board.grid[1, 1]), Board.name, Fmt.Int(Board.act(1)),
      Fmt.Bool('b' IN Board.marks), Fmt.Int(TRUNC(4.0 * Board.ratio)), Fmt.Int(Board.closed[1])})
  END Once;
BEGIN
  Once()
END Peek.
