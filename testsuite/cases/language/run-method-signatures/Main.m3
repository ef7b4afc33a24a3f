(* Methods take every parameter mode, return aggregates, chain, and accept supertypes of their receiver. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Vec = ARRAY OF INTEGER; Sums = RECORD count, total: INTEGER; mean: LONGREAL END;
  Tally = OBJECT total, count := 0 METHODS
    add(READONLY v: Vec := Vec{1}): Tally := Add; drain(VAR into: Vec; scale := 1) := Drain; sums(): Sums := Get;
    kind(): TEXT := Kind; each(p: PROCEDURE (n: INTEGER)) := Each
  END;
  Queue = RECORD head: Link := NIL END; Link = OBJECT link: Link := NIL END; IntLink = Link OBJECT value: INTEGER END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Add(t: Tally; READONLY v: Vec): Tally = BEGIN FOR i := 0 TO LAST(v) DO INC(t.total, v[i]); INC(t.count) END; RETURN t END Add;
PROCEDURE Drain(t: Tally; VAR into: Vec; scale: INTEGER) = BEGIN into[LAST(into)] := scale * t.total; t := NIL END Drain;
PROCEDURE Get(t: Tally): Sums = BEGIN RETURN Sums{t.count, t.total, FLOAT(t.total, LONGREAL) / FLOAT(t.count, LONGREAL)} END Get;
PROCEDURE Kind(r: REFANY): TEXT = BEGIN IF ISTYPE(r, Tally) THEN RETURN "tally" END; RETURN "other" END Kind;
PROCEDURE Each(t: Tally; p: PROCEDURE (n: INTEGER)) = BEGIN p(t.count); p(t.total) END Each;
PROCEDURE Push(VAR q: Queue; x: Link) = BEGIN x.link := q.head; q.head := x END Push;
PROCEDURE Pop(VAR q: Queue): Link = VAR x := q.head; BEGIN q.head := x.link; RETURN x END Pop;
VAR t := NEW(Tally); out := ARRAY [1..3] OF INTEGER{0, ..}; q := Queue{}; x: IntLink; pair := ARRAY [0..1] OF Tally{t, NEW(Tally)};
BEGIN
  N(t.add().add(Vec{2, 3}).add(v := Vec{t.count, 4}).sums().count); L(t.kind());
  t := pair[1].add(Vec{2, 4, 9}); t.drain(out); t.drain(scale := -1, into := SUBARRAY(out, 0, 2)); N(out[1]); N(out[2]); N(out[3]); L("drained");
  WITH s = t.sums() DO EVAL t.add(); N(s.total); N(TRUNC(s.mean)) END; t.each(N); (t).each(p := N); L("results");
  FOR i := 1 TO 3 DO Push(q, NEW(IntLink, value := i)) END;
  WHILE q.head # NIL DO x := Pop(q); N(x.value) END; L("narrowed")
END Main.
