(* Records, arrays and sets can be packed at any bit offset, and are still copied, compared and passed whole. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Trit = BITS 2 FOR [0..2]; Three = ARRAY [0..2] OF Trit; Duo = RECORD a: BITS 3 FOR [-4..3]; b: BITS 2 FOR BOOLEAN END;
  Line = RECORD pad: BITS 1 FOR BOOLEAN; three: BITS 6 FOR Three; duo: BITS 5 FOR Duo; marks: BITS 11 FOR SET OF [0..10]; last: BITS 9 FOR [0..511] END;
  Duos = ARRAY [0..4] OF BITS 5 FOR Duo; Grid = ARRAY [0..3] OF BITS 6 FOR Three;
CONST Start = Line{TRUE, Three{2, 0, 1}, Duo{-4, TRUE}, SET OF [0..10]{0, 10}, 511}; Column = Duos{Duo{1, FALSE}, Duo{-1, TRUE}, ..};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Digits(t: Three): INTEGER = BEGIN RETURN 100 * t[0] + 10 * t[1] + t[2] END Digits;
PROCEDURE Count(READONLY t: ARRAY OF Trit): INTEGER = BEGIN RETURN NUMBER(t) + t[LAST(t)] END Count;
PROCEDURE Negated(READONLY d: Duo): Duo = BEGIN RETURN Duo{-1 - d.a, NOT d.b} END Negated;
VAR line := Start; duos := Column; grid: Grid; k := 2;
BEGIN
  N(Digits(line.three)); N(Count(line.three)); N(line.duo.a); Y(10 IN line.marks); N(line.last); N(BITSIZE(Line)); L("read");
  line.three[k - 1] := 2; line.duo := Negated(line.duo); INC(line.three[k]); line.marks := line.marks - SET OF [0..10]{k - 2};
  Y(line = Line{TRUE, Three{2, ..}, Duo{3, FALSE}, SET OF [0..10]{10}, 511}); Y(line.duo = Start.duo); Y(line.three # Start.three); L(" written");
  duos[k] := line.duo; duos[k + 1].a := -3; FOR i := 0 TO 4 DO N(duos[i].a) END; Y(duos[1] = duos[4]); Y(duos[3].b); N(Column[k].a); L("records");
  FOR i := 0 TO 3 DO grid[i] := Three{i MOD 3, 1, 0} END; grid[k] := grid[1]; WITH row = grid[3] DO row[k] := 2; N(Digits(row)) END;
  FOR i := 0 TO 3 DO N(Digits(grid[i])) END; L("arrays")
END Main.
