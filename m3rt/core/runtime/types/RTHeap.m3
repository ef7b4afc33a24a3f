UNSAFE MODULE RTHeap;

IMPORT RT0, RTRegion;

PROCEDURE TypeOf (r: REFANY): RT0.Type =
  BEGIN
    <*ASSERT r # NIL WITH "NIL has no referent"*>
    RETURN RTRegion.TypeOf(LOOPHOLE(r, ADDRESS))
  END TypeOf;

PROCEDURE GetDataAdr (r: REFANY): ADDRESS =
  VAR type := TypeOf(r);
  BEGIN
    IF type.rank = 0 THEN RETURN LOOPHOLE(r, ADDRESS) END;
    RETURN LOOPHOLE(r, ADDRESS) + type.dataBytes
  END GetDataAdr;

PROCEDURE GetDataSize (r: REFANY): CARDINAL =
  VAR type := TypeOf(r);
  BEGIN
    IF type.rank = 0 THEN RETURN type.dataBytes END;
    WITH elements = VAL(RTRegion.Elements(LOOPHOLE(r, ADDRESS)), LONGINT) DO
      RETURN VAL((elements * VAL(type.elementBits, LONGINT) + 7L) DIV 8L, CARDINAL)
    END
  END GetDataSize;

PROCEDURE GetArrayShape (r: REFANY; VAR s: ARRAY OF INTEGER) =
  BEGIN
    FOR i := 0 TO MIN(TypeOf(r).rank, NUMBER(s)) - 1 DO
      s[i] := LOOPHOLE(LOOPHOLE(r, ADDRESS) + i * ADRSIZE(INTEGER), UNTRACED REF INTEGER)^
    END
  END GetArrayShape;

BEGIN
END RTHeap.
