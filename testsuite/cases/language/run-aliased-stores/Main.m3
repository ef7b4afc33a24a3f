(* A store is seen through every other way to the same variable, whatever an optimizer would like to assume. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Vec = ARRAY OF INTEGER; Spot = RECORD x, y: INTEGER END; Base = OBJECT n := 0; spot := Spot{0, 0} END; Sub = Base OBJECT END;
  Trio = ARRAY [1..3] OF INTEGER;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Field(VAR n: INTEGER; o: Sub): INTEGER = BEGIN o.n := 1; n := 2; RETURN o.n END Field;
PROCEDURE Whole(VAR s: Spot; o: Base): INTEGER = BEGIN o.spot.y := 1; s := Spot{3, 3}; RETURN o.spot.y END Whole;
PROCEDURE Views(a: Base; b: Sub): INTEGER = BEGIN a.n := 1; b.n := 4; RETURN a.n END Views;
PROCEDURE Shapes(VAR t: Trio; VAR v: Vec; READONLY e: INTEGER): INTEGER = BEGIN t[1] := 1; v[0] := e + 4; RETURN t[1] + e END Shapes;
PROCEDURE Smear(VAR to: Vec; READONLY from: Vec) = BEGIN FOR i := 0 TO LAST(to) DO to[i] := from[i] + 1 END END Smear;
PROCEDURE Count(VAR limit: INTEGER; VAR v: Vec): INTEGER = VAR i := 0; BEGIN WHILE i < limit DO v[i] := 2; INC(i) END; RETURN i END Count;
PROCEDURE Shrinking(VAR r: REF Vec): INTEGER =
  VAR i := 0;
  BEGIN WHILE i < NUMBER(heap^) DO r := NEW(REF Vec, NUMBER(heap^) - 1); INC(i) END; RETURN i END Shrinking;
PROCEDURE Swapped(VAR to: Spot; READONLY from: Spot) = BEGIN to := Spot{from.y, from.x} END Swapped;
VAR o := NEW(Sub); t := Trio{0, 0, 0}; heap := NEW(REF Vec, 64);
BEGIN
  N(Field(o.n, o)); N(Whole(o.spot, o)); N(Views(o, o)); N(Shapes(t, t, t[1])); o.spot.x := 1; Swapped(o.spot, o.spot); N(o.spot.x); N(o.spot.y); L("variables");
  heap[0] := 0; Smear(SUBARRAY(heap^, 1, 63), heap^); N(heap[63]); heap[3] := 50; N(Count(heap[3], heap^)); N(Shrinking(heap)); L("loops")
END Main.
