(* NEW applies defaults from every level, binds fields in any order, and makes a subtype for method bindings. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Base = OBJECT id := 1; name := "base"; row := ARRAY [0..2] OF [0..9]{7, ..} METHODS a(): INTEGER := One; b(): INTEGER := One END;
  Leaf = Base OBJECT weight := 2.5; next: Base := NIL; marks := SET OF CHAR{'m'} END;
  Entry = REF RECORD key: TEXT := "key"; small: [1..5] := 3; inner := RECORD p, q := 8 END{q := 9} END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE One(<*UNUSED*> self: Base): INTEGER = BEGIN RETURN 1 END One;
PROCEDURE Id(self: Base): INTEGER = BEGIN RETURN self.id END Id;
PROCEDURE Heavy(self: Leaf): INTEGER = BEGIN RETURN TRUNC(self.weight * 10.0) END Heavy;
PROCEDURE Special(): Base = BEGIN RETURN NEW(Base, a := Id) END Special;
PROCEDURE Tick(): INTEGER = BEGIN INC(ticks); RETURN ticks END Tick;
VAR ticks := 0; leaf := NEW(Leaf, weight := 4.0, id := 6); b: Base; e := NEW(Entry, small := 5); cube := NEW(REF ARRAY OF ARRAY OF ARRAY [1..2] OF CHAR, Tick() + 2, 4);
BEGIN
  N(leaf.id); N(leaf.row[2]); N(TRUNC(leaf.weight)); Y('m' IN leaf.marks); Y(leaf.next = NIL); L(leaf.name);
  leaf.row[2] := 0; N(NEW(Leaf).row[2]); N(e.small); N(e.inner.p); N(e.inner.q); L(e.key);
  b := NEW(Leaf, b := Heavy, id := 40, a := Id); N(b.a()); N(b.b()); N(NEW(Leaf).b()); L("methods");
  Y(ISTYPE(b, Leaf)); Y(TYPECODE(b) = TYPECODE(Leaf)); Y(TYPECODE(b) = TYPECODE(Leaf OBJECT OVERRIDES b := Heavy; a := Id END));
  Y(TYPECODE(Special()) = TYPECODE(NEW(Base, a := Id, id := 3))); Y(TYPECODE(leaf) = TYPECODE(Leaf)); L(" allocated types");
  leaf := NEW(Leaf, next := leaf, id := leaf.id + Tick()); N(leaf.id); N(leaf.next.id); Y(leaf.next = leaf); L(" from the old value");
  N(NUMBER(cube^)); N(NUMBER(cube[0])); N(FIRST(cube[0, 0])); N(ticks); L("dimensions")
END Main.
