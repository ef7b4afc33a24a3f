(* Records of every size are passed, returned and compared by their fields, whatever lies between them. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  One = RECORD a: CHAR END; Three = RECORD a, b, c: CHAR END; Floats = RECORD x, y: REAL END;
  Gappy = RECORD a: CHAR; n: INTEGER; b: BOOLEAN; x: LONGREAL; s: [-5..5] END;
  Nest = RECORD head: One; rows: ARRAY [0..2] OF Gappy; tail: Three; marks: SET OF [0..69]; act: PROCEDURE (o: One): One END;
  Styled = RECORD margin, border := 2; label := "plain"; inner := Floats{0.5, 1.5}; Styled: CHAR := 's' END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE NextOne(o: One): One = BEGIN INC(o.a); RETURN o END NextOne;
PROCEDURE Turn(t: Three): Three = BEGIN RETURN Three{t.b, t.c, t.a} END Turn;
PROCEDURE Flip(f: Floats): Floats = BEGIN RETURN Floats{y := f.x, x := f.y} END Flip;
PROCEDURE Soil(seed: INTEGER): INTEGER =
  VAR junk: ARRAY [0..99] OF INTEGER;
  BEGIN FOR i := 0 TO 99 DO junk[i] := -1 - i * seed END; RETURN junk[seed] END Soil;
PROCEDURE Piecewise(n: INTEGER): Gappy = VAR g: Gappy; BEGIN g.s := -5; g.x := 0.5D0; g.b := TRUE; g.n := n; g.a := 'g'; RETURN g END Piecewise;
PROCEDURE Build(n: INTEGER): Nest =
  BEGIN RETURN Nest{One{'h'}, ARRAY [0..2] OF Gappy{Piecewise(0), Piecewise(n), ..}, Three{'x', 'y', 'z'}, SET OF [0..69]{n}, NextOne} END Build;
VAR t := Three{'a', 'b', 'c'}; g: Gappy; a, b: Nest; s := Styled{3, label := "bold"};
BEGIN
  t := Turn(Turn(t)); L(Fmt.Char(t.a) & Fmt.Char(t.b) & Fmt.Char(t.c) & Fmt.Char(NextOne(NextOne(One{'a'})).a));
  N(TRUNC(Flip(Floats{1.0, 2.0}).x)); Y(Flip(Flip(s.inner)) = s.inner); L(" floats");
  EVAL Soil(3); g := Piecewise(7); EVAL Soil(5); Y(g = Piecewise(7)); Y(g = Gappy{'g', 7, TRUE, 0.5D0, -5}); Y(g # Piecewise(8)); L(" gaps");
  a := Build(69); EVAL Soil(9); b := Build(69); Y(a = b);
  b.rows[2].s := 5; Y(a = b); b := a; b.tail.c := '!'; Y(a = b); b := a; b.marks := b.marks + SET OF [0..69]{68}; Y(a = b); b := a; b.act := NIL; Y(a # b); L(" nested");
  N(Build(4).rows[2].n); L(Fmt.Char(a.act(a.head).a) & Fmt.Char(Build(1).tail.b));
  N(s.margin); N(s.border); N(TRUNC(2.0 * s.inner.y)); L(s.label & Fmt.Char(s.Styled))
END Main.
