UNSAFE MODULE RTAllocator;

IMPORT RT0, RTHeap, RTNew, RTRegion, RTText, RTType, RTWords;
FROM RTType IMPORT Typecode;

PROCEDURE NewTraced (tc: Typecode): REFANY RAISES {OutOfMemory} =
  VAR type := RTType.Get(tc);
  BEGIN
    <*ASSERT tc # RT0.NilTypecode AND type.traced AND type.rank = 0
      WITH "NewTraced needs a traced type of fixed size"*>
    RETURN LOOPHOLE(NewFixed(type), REFANY)
  END NewTraced;

PROCEDURE NewUntracedObject (tc: Typecode): UNTRACED ROOT RAISES {OutOfMemory} =
  VAR type := RTType.Get(tc);
  BEGIN
    <*ASSERT type.kind = RT0.Kind.Object AND NOT type.traced
      WITH "NewUntracedObject needs an untraced object type"*>
    RETURN LOOPHOLE(NewFixed(type), UNTRACED ROOT)
  END NewUntracedObject;

PROCEDURE NewFixed (type: RT0.Type): ADDRESS RAISES {OutOfMemory} =
  VAR referent := RTNew.Fixed(type);
  BEGIN
    IF referent = NIL THEN RAISE OutOfMemory END;
    IF type.initialize # NIL THEN type.initialize(referent) END;
    RETURN referent
  END NewFixed;

PROCEDURE NewTracedArray (tc: Typecode; READONLY s: Shape): REFANY RAISES {OutOfMemory} =
  VAR type := RTType.Get(tc); referent: ADDRESS;
  BEGIN
    <*ASSERT type.kind = RT0.Kind.Array AND type.rank = NUMBER(s)
      WITH "NewTracedArray needs an open array type, and a length for each dimension"*>
    FOR i := 0 TO LAST(s) DO EVAL VAL(s[i], CARDINAL) END;
    referent := RTNew.Array(type, s);
    IF referent = NIL THEN RAISE OutOfMemory END;
    IF type.initialize # NIL THEN type.initialize(referent) END;
    RETURN LOOPHOLE(referent, REFANY)
  END NewTracedArray;

PROCEDURE Clone (ref: REFANY): REFANY RAISES {OutOfMemory} =
  VAR type := RTType.Get(TYPECODE(ref)); copy: ADDRESS;
  BEGIN
    IF ISTYPE(ref, RTText.Flat) THEN RETURN ref END; (* It may point into itself. *)
    IF type.rank = 0 THEN
      copy := RTNew.Fixed(type)
    ELSE
      WITH shape = NEW(REF Shape, type.rank)^ DO
        RTHeap.GetArrayShape(ref, shape);
        copy := RTNew.Array(type, shape)
      END
    END;
    IF copy = NIL THEN RAISE OutOfMemory END;
    RTWords.Move(copy, LOOPHOLE(ref, ADDRESS), RTRegion.SizeOf(copy) - RT0.HeaderBytes);
    RETURN LOOPHOLE(copy, REFANY)
  END Clone;

BEGIN
END RTAllocator.
