UNSAFE MODULE RTTipe;

IMPORT Long, RT0, RTPacking, RTShape, RTType;
FROM RT0 IMPORT Flavor, Shape, ShapeKind;

PROCEDURE Get (typecode: INTEGER; READONLY packing: RTPacking.T): T =
  VAR type := RTType.Get(typecode);
  BEGIN
    <*ASSERT packing = RTPacking.Local() WITH "only this machine's layout is known"*>
    IF typecode = RT0.NilTypecode OR NOT type.traced THEN RETURN NIL END;
    CASE type.kind OF
    | RT0.Kind.Ref => RETURN Describe(type.shape)
    | RT0.Kind.Object => RETURN DescribeObject(type)
    | RT0.Kind.Array =>
        WITH element = Describe(type.shape) DO
          RETURN NEW(OpenArray, kind := Kind.OpenArray, align := element.align,
                     n_dimensions := type.rank, element := element, elt_pack := type.elementBits)
        END
    END
  END Get;

PROCEDURE DescribeObject (type: RT0.Type): T =
  VAR
    object := NEW(Object, kind := Kind.Object, size := BITSIZE(REFANY), align := BITSIZE(REFANY),
                  super := type.parent, field_size := type.shape.bits);
    inherited := 0;
  BEGIN
    IF type.parent # NIL THEN inherited := type.parent.shape.count END;
    object.fields := Fields(type.shape, inherited, object.field_align);
    RETURN object
  END DescribeObject;

PROCEDURE Fields (record: Shape; first: CARDINAL; VAR (*OUT*) align: INTEGER): Field =
  VAR fields: Field := NIL;
  BEGIN
    align := 8;
    FOR i := record.count - 1 TO first BY -1 DO
      WITH part = RTShape.Field(record, i) DO
        fields := NEW(Field, type := Describe(part.shape), next := fields, offset := part.bitOffset);
        align := MAX(align, fields.type.align)
      END
    END;
    RETURN fields
  END Fields;

PROCEDURE Describe (shape: Shape): T =
  VAR t: T;
  BEGIN
    CASE shape.kind OF
    | ShapeKind.Ordinal => t := DescribeOrdinal(shape)
    | ShapeKind.Real => t := Named(Kind.Real)
    | ShapeKind.LongReal =>
        IF shape.flavor = Flavor.Extended THEN t := Named(Kind.Extended) ELSE t := Named(Kind.Longreal) END
    | ShapeKind.Procedure => t := Named(Kind.Proc)
    | ShapeKind.Untraced, ShapeKind.Union => t := Named(Kind.Address)
    | ShapeKind.Reference => t := DescribeReference(shape.target)
    | ShapeKind.Set => t := NEW(Set, kind := Kind.Set, n_elts := Members(shape))
    | ShapeKind.Array =>
        WITH element = Describe(shape.parts.shape) DO
          t := NEW(Array, kind := Kind.Array, align := element.align, n_elts := shape.count,
                   element := element, elt_pack := element.size)
        END
    | ShapeKind.Record =>
        WITH record = NEW(Record, kind := Kind.Record) DO
          record.fields := Fields(shape, 0, record.align);
          t := record
        END
    END;
    t.size := shape.bits;
    IF t.align = 0 THEN t.align := ScalarAlignment(t.size) END;
    RETURN t
  END Describe;

PROCEDURE ScalarAlignment (bits: CARDINAL): CARDINAL =
  VAR align := RTPacking.Local().max_align;
  BEGIN
    WHILE bits MOD align # 0 DO align := align DIV 2 END;
    IF align < 8 THEN RETURN 1 END;
    RETURN align
  END ScalarAlignment;

PROCEDURE DescribeOrdinal (shape: Shape): T =
  PROCEDURE Spans (first, last: LONGINT): BOOLEAN =
    BEGIN
      RETURN shape.first = first AND shape.last = last
    END Spans;
  BEGIN
    CASE shape.flavor OF
    | Flavor.Boolean => RETURN Named(Kind.Boolean)
    | Flavor.Char => RETURN Named(Kind.Char)
    | Flavor.Enumeration => RETURN NEW(Enum, kind := Kind.Enum, n_elts := Members(shape))
    | Flavor.Longint =>
        IF Spans(FIRST(LONGINT), LAST(LONGINT)) THEN RETURN Named(Kind.Longint) END;
        IF Spans(0L, LAST(LONGINT)) THEN RETURN Named(Kind.Longcard) END
    ELSE
      WITH most = VAL(LAST(INTEGER), LONGINT) DO
        IF Spans(-most - 1L, most) THEN RETURN Named(Kind.Integer) END;
        IF Spans(0L, most) THEN RETURN Named(Kind.Cardinal) END
      END
    END;
    RETURN NEW(Subrange, kind := Kind.Subrange, min := Split(shape.first), max := Split(shape.last))
  END DescribeOrdinal;

PROCEDURE DescribeReference (target: RT0.Type): T =
  BEGIN
    IF target = NIL THEN RETURN Named(Kind.Refany) END;
    IF target.typecode = RT0.NilTypecode THEN RETURN Named(Kind.Null) END;
    RETURN NEW(Ref, kind := Kind.Ref, traced := TRUE, uid := target.typecode, self := target)
  END DescribeReference;

PROCEDURE Named (kind: Kind): T =
  BEGIN
    RETURN NEW(Builtin, kind := kind)
  END Named;

PROCEDURE Members (shape: Shape): CARDINAL =
  BEGIN
    RETURN VAL(MAX(0L, shape.last - shape.first + 1L), CARDINAL)
  END Members;

PROCEDURE Split (n: LONGINT): DoubleInt =
  BEGIN
    IF BITSIZE(INTEGER) = BITSIZE(LONGINT) THEN RETURN DoubleInt{VAL(n, INTEGER), -ORD(n < 0L)} END;
    RETURN DoubleInt{VAL(Long.Shift(n, 32) DIV 16_100000000L, INTEGER), VAL(n DIV 16_100000000L, INTEGER)}
  END Split;

BEGIN
END RTTipe.
