UNSAFE MODULE PickleUnion;

IMPORT Long, PickleBuffer, RT0, RTShape;
FROM PickleFormat IMPORT Error;

PROCEDURE Put (VAR block: PickleBuffer.T; union: RT0.Shape; READONLY at: RTShape.Place): Variant RAISES {Error} =
  VAR tag := RTShape.Load(at, union.bits); cell: ADDRESS;
  BEGIN
    IF Long.GT(tag, union.last) THEN
      cell := LOOPHOLE(at.base + at.bit DIV 8, UNTRACED REF ADDRESS)^;
      WITH field = TagField(SomeCell(union)) DO
        tag := RTShape.Load(RTShape.Place{cell, field.bitOffset}, field.shape.bits)
      END
    END;
    PickleBuffer.PutUnsigned(block, tag);
    RETURN Find(union, tag)
  END Put;

PROCEDURE Get (VAR block: PickleBuffer.T; union: RT0.Shape; READONLY at: RTShape.Place): Variant RAISES {Error} =
  VAR tag := PickleBuffer.GetUnsigned(block); variant := Find(union, tag);
  BEGIN
    IF variant.cell = NIL THEN RTShape.Store(at, union.bits, tag) END;
    RETURN variant
  END Get;

PROCEDURE SetTag (cell: REFANY; READONLY variant: Variant) =
  BEGIN
    WITH field = TagField(variant.cell) DO
      RTShape.Store(RTShape.Place{LOOPHOLE(cell, ADDRESS), field.bitOffset}, field.shape.bits,
                    VAL(variant.tag, LONGINT))
    END
  END SetTag;

PROCEDURE Nth (union: RT0.Shape; index: CARDINAL): Variant =
  VAR part := RTShape.Field(union, index);
  BEGIN
    IF part.shape = NIL THEN RETURN Variant{part.bitOffset, NIL} END;
    RETURN Variant{part.bitOffset, part.shape.target}
  END Nth;

PROCEDURE Find (union: RT0.Shape; tag: LONGINT): Variant RAISES {Error} =
  BEGIN
    FOR i := 0 TO union.count - 1 DO
      IF VAL(Nth(union, i).tag, LONGINT) = tag THEN RETURN Nth(union, i) END
    END;
    RAISE Error("a union in the pickle has a variant that its type lacks")
  END Find;

PROCEDURE SomeCell (union: RT0.Shape): RT0.Type =
  VAR i := 0;
  BEGIN
    WHILE Nth(union, i).cell = NIL DO INC(i) END;
    RETURN Nth(union, i).cell
  END SomeCell;

(* It is the same in all cells. *)
PROCEDURE TagField (cell: RT0.Type): RT0.Part =
  BEGIN
    RETURN RTShape.Field(cell.shape, 0)
  END TagField;

BEGIN
END PickleUnion.
