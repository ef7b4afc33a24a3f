(* Empty types, and types without content, can be measured, built, passed, compared and allocated. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Never = [1..0]; Nothing = {}; Unit = RECORD END; None = ARRAY Never OF INTEGER; Units = ARRAY [1..5] OF Unit;
  Nones = ARRAY [0..2] OF None; NoSet = SET OF Nothing; Single = [4..4];
  Sparse = RECORD a: Unit; n: INTEGER; b: None; c: Unit; m: CHAR; d: NoSet END;
EXCEPTION Hollow(Unit);
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Pass(u: Unit; n: INTEGER; none: None; VAR v: Unit; m: INTEGER): Unit = BEGIN N(10 * n + m + NUMBER(none)); v := u; RETURN v END Pass;
PROCEDURE Count(us: ARRAY OF Unit): INTEGER = BEGIN RETURN NUMBER(us) END Count;
PROCEDURE Rows(m: ARRAY OF ARRAY OF INTEGER): INTEGER = BEGIN RETURN 10 * NUMBER(m) + NUMBER(m[0]) END Rows;
PROCEDURE Blank(): None = BEGIN RETURN None{} END Blank;
VAR u, v: Unit; none: None; units: Units; nones: Nones; s := Sparse{u, 5, none, Unit{}, 'm', NoSet{}}; null: NULL := NIL; single: Single; i := 3;
BEGIN
  N(NUMBER(Never)); N(NUMBER(Nothing)); N(NUMBER([5..-5])); N(NUMBER(None)); N(NUMBER(nones[1])); Y(FIRST(Never) > LAST(Never)); Y(FIRST(none) > LAST(none)); L(" counts");
  N(BITSIZE(Unit)); N(BYTESIZE(None)); N(BYTESIZE(units)); L("sizes");
  Y(u = v); Y(u # Unit{}); Y(none = Blank()); Y(units[i] = u); Y(s.d = NoSet{}); Y(s.d < s.d); Y(null = NIL); N(single); L("values");
  u := Pass(u, 1, none, units[i], 2); EVAL Pass(Unit{}, 3, Blank(), s.c, 4); N(Count(units)); N(Count(SUBARRAY(units, i, 2))); N(Rows(nones)); L("passed");
  s.a := u; s.b := none; s.c := s.a; nones[i - 1] := s.b; N(s.n); L(Fmt.Char(s.m));
  Y(NEW(REF Unit) = NEW(REF Unit)); Y(NEW(REF None) = NIL); Y(NEW(ROOT) = NEW(ROOT)); Y(NEW(REF ARRAY OF CHAR, 0) = NEW(REF ARRAY OF CHAR, 0));
  Y(NEW(UNTRACED REF Unit) = NEW(UNTRACED REF Unit)); N(Count(NEW(REF ARRAY OF Unit, 1000000)^)); N(Rows(NEW(REF ARRAY OF ARRAY OF INTEGER, 7, 0)^)); L("heap");
  FOR k := FIRST(none) TO LAST(none) DO N(k) END; TRY RAISE Hollow(u) EXCEPT Hollow(h) => Y(h = u) END; L(" raised")
END Main.
