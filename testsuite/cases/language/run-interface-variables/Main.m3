(* Interface variables of every kind have their constant initial values before any module runs, cycles included. *)
MODULE Main;
IMPORT IO, Fmt, Board;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
BEGIN
  L(Board.seen);
  N(Board.grid[1, 1]); Y(Board.none = NIL); Y(Board.act = Board.Twice); G(Board.long); N(Board.a + Board.b); L(Board.name)
END Main.
