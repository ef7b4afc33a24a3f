(* WITH names a variable of any kind, or the value that an expression had on entry. *)
MODULE Main;
IMPORT IO, Fmt, Shelf;
TYPE Spot = RECORD x, y: INTEGER END; Row = ARRAY [0..2] OF INTEGER;
CONST Origin = Spot{0, 0}; Odd = ARRAY OF INTEGER{1, 3};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Current(): Spot = BEGIN RETURN spot END Current;
PROCEDURE Watch(READONLY r: Row) = BEGIN WITH e = r[1] DO row[1] := 20; N(e) END END Watch;
PROCEDURE Own(r: Row) = BEGIN WITH e = r[0] DO e := -1; N(r[0]) END END Own;
VAR spot := Spot{1, 2}; row := Row{1, 2, 3}; grid := NEW(REF ARRAY OF ARRAY OF INTEGER, 2, 3); any: REFANY := grid; t := "old"; marks := SET OF [0..99]{1};
BEGIN
  WITH v = Current(), x = Current().x, alias = spot, built = Spot{spot.x, 0} DO alias.x := 9; N(v.x); N(x); N(spot.x); N(built.x) END; L("values");
  Watch(row); Own(row); N(row[0]); L("parameters");
  WITH line = grid[1], whole = grid^, narrowed = NARROW(any, REF ARRAY OF ARRAY OF INTEGER) DO
    grid := NIL; any := NIL; line := row; whole[0] := line; N(whole[0, 1]); N(narrowed[1, 2]); N(NUMBER(line))
  END;
  L("open");
  WITH o = Origin, odd = Odd, made = ARRAY OF TEXT{t, t & "er"}, n = Shelf.count, none = NIL, both = marks + marks DO
    t := "new"; marks := SET OF [0..99]{}; INC(n, 2); N(o.y); N(odd[1]); S(made[1]); N(Shelf.count); Y(none = NIL); Y(1 IN both)
  END;
  L(" others");
  FOR i := 1 TO 2 DO WITH j = i, N = N, i = 10 * j DO N(i + j) END END; L("scopes")
END Main.
