MODULE Main;
(* Every pair of subsets of four elements, in every pair of representations,
   must behave as the language's sets do. *)

IMPORT Atom, AtomSetDef, AtomSetList, Fmt, IntSet, IntSetDef, IntSetList, IO, RefSetList, RuntimeError, Text;
IMPORT TextSetDef, TextSetList, Word;

TYPE Model = SET OF [0 .. 3];

PROCEDURE FromBits (bits: INTEGER): Model =
  VAR model := Model{};
  BEGIN
    FOR e := 0 TO 3 DO
      IF Word.Extract(bits, e, 1) = 1 THEN model := model + Model{e} END
    END;
    RETURN model
  END FromBits;

PROCEDURE Make (model: Model; hashed: BOOLEAN): IntSet.T =
  VAR set: IntSet.T;
  BEGIN
    IF hashed THEN set := NEW(IntSetDef.T).init() ELSE set := NEW(IntSetList.T).init() END;
    FOR e := 0 TO 3 DO
      <* ASSERT NOT set.insert(e) AND set.insert(e) *>
      IF NOT e IN model THEN <* ASSERT set.delete(e) AND NOT set.delete(e) *> END
    END;
    RETURN set
  END Make;

PROCEDURE Check (set: IntSet.T; model: Model) =
  VAR elements := set.iterate(); seen := Model{}; count := 0; e: INTEGER;
  BEGIN
    WHILE elements.next(e) DO seen := seen + Model{e}; INC(count) END;
    <* ASSERT seen = model AND count = set.size() AND set.isEmpty() = (model = Model{}) *>
    FOR i := 0 TO 3 DO <* ASSERT set.member(i) = (i IN model) *> END
  END Check;

PROCEDURE CheckPair (s, t: IntSet.T; a, b: Model) =
  BEGIN
    <* ASSERT s.subset(t) = (a <= b) AND IntSet.Equal(s, t) = (a = b) AND s.intersect(t) = (a * b # Model{}) *>
    Check(s.union(t), a + b);
    Check(s.intersection(t), a * b);
    Check(s.diff(t), a - b);
    Check(s, a);
    Check(t, b);
    Check(s.unionD(s).intersectionD(s).unionD(t), a + b);
    Check(s.diffD(t), a - b);
    Check(s.diffD(s), Model{})
  END CheckPair;

VAR
  words := ARRAY [0 .. 2] OF TEXT{"a", "b", Text.FromChar('a')};
  atoms := ARRAY [0 .. 1] OF Atom.T{Atom.FromText("a"), Atom.FromText("a")};
  pairs := 0;
BEGIN
  FOR a := 0 TO 15 DO
    FOR b := 0 TO 15 DO
      FOR kinds := 0 TO 3 DO
        CheckPair(Make(FromBits(a), kinds < 2), Make(FromBits(b), kinds MOD 2 = 0), FromBits(a), FromBits(b));
        INC(pairs)
      END
    END
  END;
  IO.Put(Fmt.Int(pairs) & " pairs\n");
  IO.PutInt(NEW(TextSetDef.T).fromArray(words).size());
  IO.PutInt(NEW(TextSetList.T).fromArray(words).size());
  IO.PutInt(NEW(AtomSetDef.T).fromArray(atoms).size());
  IO.PutInt(NEW(AtomSetList.T).fromArray(atoms).size());
  IO.PutInt(NEW(RefSetList.T).fromArray(ARRAY OF REFANY{atoms[0], atoms[1], NEW(REF CHAR), NIL}).size());
  FOR hashed := FALSE TO TRUE DO
    VAR elements := Make(Model{}, hashed).iterate(); e: INTEGER;
    BEGIN
      EVAL elements.next(e);
      TRY EVAL elements.next(e) EXCEPT RuntimeError.E => IO.Put(" spent") END
    END
  END;
  IO.Put("\n")
END Main.
