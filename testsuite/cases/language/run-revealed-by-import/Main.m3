(* A revelation arrives with its interface, under any local name, and with the interfaces that a module exports. *)
MODULE Main;
IMPORT IO, Fmt, Shape;
IMPORT ShapeRep AS Unnamed;
TYPE Ring = Shape.T OBJECT hole := 1 OVERRIDES area := Area END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Area(r: Ring): INTEGER = BEGIN RETURN Shape.T.area(r) - r.hole END Area;
VAR s := Shape.New(3); list := NEW(Shape.List, head := s, tail := NEW(Shape.List, head := NEW(Ring, side := 5))); row := NEW(Shape.Row, Unnamed.Corners);
BEGIN
  N(s.side); N(list.head.area()); N(list^.tail.head.area()); Y(list.tail.tail = NIL); L(" fields");
  row[3] := s; N(NUMBER(row^)); N(row[3].side); N(NEW(Shape.T).area()); L("array")
END Main.
