(* WITH and INC work on a packed field or element in place, evaluating its designator once. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Trio = RECORD a: BITS 3 FOR [0..7]; b: BITS 6 FOR [-32..31]; c: BITS 7 FOR [0..127] END;
  Dibits = ARRAY [0..19] OF BITS 2 FOR [0..3];
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Next(): INTEGER = BEGIN INC(calls); RETURN calls END Next;
VAR t := Trio{7, -1, 127}; d := Dibits{3, ..}; calls := 0; i := 5; heap := NEW(REF ARRAY OF Trio, 3);
BEGIN
  WITH b = t.b DO b := 0; N(t.b); t.b := -32; N(b); INC(b, 40); N(t.a); N(t.b); N(t.c) END; L("field");
  WITH e = d[i], same = e DO i := 6; e := 1; DEC(same); N(d[4]); N(d[5]); N(d[6]) END; L("element");
  DEC(d[Next()], 2); N(d[1]); N(d[2]); heap[2] := t; DEC(heap[Next()].c, 27); N(heap[2].c); N(calls); L("once");
  WITH e = d[i + 11] DO
    PROCEDURE Lower() = BEGIN DEC(e) END Lower;
    BEGIN Lower(); Lower() END
  END;
  N(d[16]); N(d[17]); N(d[18]); L("captured")
END Main.
