(* Assigning a variable to itself, or a part of it from the whole, reads before it writes. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Row = ARRAY [0..2] OF INTEGER; Node = REF Cell; Cell = RECORD n: INTEGER; next: Node; row: Row END; Marks = SET OF [0..199];
  Pair = RECORD a, b: Row END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Rotated(READONLY r: Row): Row = VAR out: Row; BEGIN FOR i := 0 TO 2 DO out[i] := r[(i + 1) MOD 3] END; RETURN out END Rotated;
PROCEDURE Copy(VAR to: ARRAY OF INTEGER; READONLY from: ARRAY OF INTEGER) = BEGIN to := from END Copy;
PROCEDURE Without(VAR a, b: Marks) = BEGIN a := (a + Marks{199}) - b END Without;
VAR list := NEW(Node, n := 1, next := NEW(Node, n := 2, next := NIL, row := Row{4, 5, 6})); row := Row{2, 0, 1}; pair := Pair{Row{1, 2, 3}, Row{7, 8, 9}}; marks := Marks{3, 150};
BEGIN
  list^ := list.next^; N(list.n); Y(list.next = NIL); list.row := Rotated(list.row); list^ := list^; N(list.row[0]); N(list.row[2]); L("records");
  row[row[0]] := row[row[1]]; row := Row{row[row[1]], row[1], row[0] + row[2]}; Copy(row, row); N(row[0]); N(row[1]); N(row[2]); L("arrays");
  pair := Pair{pair.b, Rotated(pair.a)}; N(pair.a[0]); N(pair.b[0]); SUBARRAY(pair.a, 0, 2) := ARRAY OF INTEGER{pair.a[1], pair.a[0]}; N(pair.a[0]); N(pair.a[1]); L("parts");
  Without(marks, marks); Y(marks = Marks{199}); marks := Marks{ORD(199 IN marks), 2 * ORD(199 IN marks)}; Y(marks = Marks{1, 2}); L(" sets")
END Main.
