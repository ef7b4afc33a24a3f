UNSAFE MODULE RTTypeMap;

IMPORT RT0, RTHeap, RTRegion, RTShape, RTText, RTType;
FROM RT0 IMPORT Shape, ShapeKind;
FROM RTShape IMPORT Place;

REVEAL Visitor = V_ BRANDED "RTTypeMap.Visitor" OBJECT END;

PROCEDURE WalkRef (r: REFANY; m: Mask; v: Visitor) RAISES ANY =

  PROCEDURE Walk (READONLY at: Place; shape: Shape) RAISES ANY =
    BEGIN
      CASE shape.kind OF
      | ShapeKind.Union =>
      | ShapeKind.Array => WalkElements(at, shape.parts.shape, shape.count)
      | ShapeKind.Record =>
          FOR i := 0 TO shape.count - 1 DO
            WITH part = RTShape.Field(shape, i) DO
              Walk(Place{at.base, at.bit + part.bitOffset}, part.shape)
            END
          END
      ELSE
        WITH kind = KindOf(at, shape) DO
          IF kind IN m THEN v.apply(at.base + at.bit DIV 8, kind) END
        END
      END
    END Walk;

  PROCEDURE WalkElements (READONLY first: Place; element: Shape; count: CARDINAL) RAISES ANY =
    BEGIN
      FOR i := 0 TO count - 1 DO Walk(RTShape.Element(first, element.bits, i), element) END
    END WalkElements;

  BEGIN
    IF ISTYPE(r, RTText.Flat) THEN RETURN END;
    WITH type = RTType.Get(TYPECODE(r)), data = Place{RTHeap.GetDataAdr(r)} DO
      IF type.rank = 0 THEN
        Walk(data, type.shape)
      ELSE
        WalkElements(data, type.shape, RTRegion.Elements(LOOPHOLE(r, ADDRESS)))
      END
    END
  END WalkRef;

PROCEDURE KindOf (READONLY at: Place; shape: Shape): Kind =
  BEGIN
    CASE shape.kind OF
    | ShapeKind.Reference => RETURN Kind.Ref
    | ShapeKind.Untraced => RETURN Kind.UntracedRef
    | ShapeKind.Procedure => RETURN Kind.Proc
    | ShapeKind.Set => RETURN Kind.Set
    | ShapeKind.Real => RETURN Kind.Real
    | ShapeKind.LongReal =>
        IF shape.flavor = RT0.Flavor.Extended THEN RETURN Kind.Extended ELSE RETURN Kind.Longreal END
    ELSE
      RETURN OrdinalKind(at, shape)
    END
  END KindOf;

PROCEDURE OrdinalKind (READONLY at: Place; shape: Shape): Kind =
  TYPE BySign = ARRAY (* signed *) BOOLEAN OF Kind;
  VAR kinds := BySign{Kind.Word_Field, Kind.Int_Field};
  BEGIN
    IF at.bit MOD 8 = 0 THEN
      CASE shape.bits OF
      | 8 => kinds := BySign{Kind.Word_1, Kind.Int_1}
      | 16 => kinds := BySign{Kind.Word_2, Kind.Int_2}
      | 32 => kinds := BySign{Kind.Word_4, Kind.Int_4}
      | 64 => kinds := BySign{Kind.Word_8, Kind.Int_8}
      ELSE
      END
    END;
    RETURN kinds[shape.first < 0L]
  END OrdinalKind;

BEGIN
END RTTypeMap.
