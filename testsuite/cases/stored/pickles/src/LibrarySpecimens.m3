MODULE LibrarySpecimens EXPORTS Specimens;
(* The library's data structures that are no instances of generics, and two odd states of tables. *)

IMPORT Atom, Bundle, BundleTable, IntIntTbl, MProperty, Point, PolyRegion, Property, PropertyV, Random, RandomPerm;
IMPORT Rect, RefList, Region, Specimen, Sx, Text, TextRd, TextTextTbl, TextWr;

<* FATAL ANY *>

PROCEDURE MakeAtom (): REFANY = BEGIN RETURN Atom.FromText("stored") END MakeAtom;

PROCEDURE CheckAtom (copy: REFANY) = BEGIN <* ASSERT copy = MakeAtom() *> END CheckAtom;

PROCEDURE MakeEmptyTable (): REFANY = BEGIN RETURN NEW(TextTextTbl.Default).init() END MakeEmptyTable;

PROCEDURE CheckEmptyTable (copy: REFANY) =
  VAR table: TextTextTbl.T := copy; value: TEXT;
  BEGIN
    <* ASSERT table.size() = 0 AND NOT table.put("key", "value") *>
    <* ASSERT table.get("key", value) AND Text.Equal(value, "value") *>
  END CheckEmptyTable;

(* Multiples of a Fibonacci number collide, until the table changes its way of hashing. *)
CONST Stride = 832040;

PROCEDURE MakeCrowdedTable (): REFANY =
  VAR table := NEW(IntIntTbl.Default).init();
  BEGIN
    FOR i := 1 TO 40 DO EVAL table.put(i * Stride, i) END;
    RETURN table
  END MakeCrowdedTable;

PROCEDURE CheckCrowdedTable (copy: REFANY) =
  VAR table: IntIntTbl.T := copy; value: INTEGER;
  BEGIN
    FOR i := 1 TO 200 DO <* ASSERT table.put(i * Stride, -i) = (i <= 40) *> END;
    FOR i := 1 TO 200 DO <* ASSERT table.get(i * Stride, value) AND value = -i *> END
  END CheckCrowdedTable;

TYPE Colour = BRANDED "Stored.Colour" OBJECT name: TEXT END; Shade = Colour OBJECT END;

PROCEDURE Furnish (set: Property.Set): Property.Set =
  BEGIN
    set.put(Sx.FromInt(7));
    set.put(NEW(Shade, name := "teal"));
    RETURN set
  END Furnish;

PROCEDURE MakeProperties (): REFANY = BEGIN RETURN Furnish(Property.New()) END MakeProperties;

PROCEDURE MakeMonitoredProperties (): REFANY = BEGIN RETURN Furnish(MProperty.New()) END MakeMonitoredProperties;

PROCEDURE MakeVariableProperties (): REFANY =
  VAR set := PropertyV.NullSet;
  BEGIN
    PropertyV.Put(set, Sx.FromInt(0));
    RETURN Furnish(set)
  END MakeVariableProperties;

PROCEDURE CheckProperties (copy: REFANY) =
  VAR set: Property.Set := copy;
  BEGIN
    <* ASSERT NARROW(set.get(TYPECODE(REF INTEGER)), REF INTEGER)^ = 7 AND set.get(TYPECODE(Colour)) = NIL *>
    <* ASSERT Text.Equal(NARROW(set.getSub(TYPECODE(Colour)), Colour).name, "teal") *>
    set.put(Sx.FromInt(8));
    set.removeSub(TYPECODE(Colour));
    <* ASSERT NARROW(set.get(TYPECODE(REF INTEGER)), REF INTEGER)^ = 8 AND set.get(TYPECODE(Shade)) = NIL *>
  END CheckProperties;

PROCEDURE Printed (sx: Sx.T): TEXT =
  VAR wr := TextWr.New();
  BEGIN
    Sx.Print(wr, sx);
    RETURN TextWr.ToText(wr)
  END Printed;

PROCEDURE MakeSx (): REFANY =
  BEGIN
    RETURN RefList.Cons(Sx.True, Sx.Read(TextRd.New("(name -12 'c' \"text\" 1.5e0 2.5d0 3.5x0 (inner ()))")))
  END MakeSx;

PROCEDURE CheckSx (copy: REFANY) =
  VAR list: RefList.T := copy;
  BEGIN
    <* ASSERT list.head = Sx.True AND RefList.Member(list, Atom.FromText("name")) *>
    <* ASSERT Text.Equal(Printed(list), Printed(MakeSx())) *>
    list.tail.tail.tail := NIL;
    list.tail.head := Sx.FromInt(1);
    <* ASSERT Text.Equal(Printed(list.tail), "(1 -12)") *>
  END CheckSx;

PROCEDURE MakeBundle (): REFANY =
  TYPE Element = BundleTable.Element;
  BEGIN
    RETURN BundleTable.New(ARRAY OF Element{Element{"help", "Try again"}, Element{"icon", "*"}})
  END MakeBundle;

PROCEDURE CheckBundle (copy: REFANY) =
  BEGIN
    <* ASSERT Text.Equal(Bundle.Get(copy, "icon"), "*") AND NUMBER(Bundle.EltNames(copy)^) = 2 *>
  END CheckBundle;

CONST Wide = Rect.T{west := 0, east := 9, north := 0, south := 2}; Tall = Rect.T{west := 0, east := 2, north := 0, south := 9};

PROCEDURE MakeRegion (): REFANY =
  VAR region := NEW(REF Region.T);
  BEGIN
    region^ := Region.FromRects(ARRAY OF Rect.T{Wide, Tall});
    RETURN region
  END MakeRegion;

PROCEDURE CheckRegion (copy: REFANY) =
  VAR region := NARROW(copy, REF Region.T)^;
  BEGIN
    <* ASSERT Region.Member(Point.T{1, 8}, region) AND NOT Region.Member(Point.T{8, 8}, region) *>
    <* ASSERT Region.Equal(Region.MeetRect(Tall, region), Region.FromRect(Tall)) *>
  END CheckRegion;

PROCEDURE MakePolyRegion (): REFANY =
  VAR pieces := NEW(REF PolyRegion.T);
  BEGIN
    pieces^ := PolyRegion.Empty;
    PolyRegion.JoinRect(pieces^, Wide);
    RETURN pieces
  END MakePolyRegion;

PROCEDURE CheckPolyRegion (copy: REFANY) =
  VAR pieces := NARROW(copy, REF PolyRegion.T)^;
  BEGIN
    PolyRegion.JoinRect(pieces, Tall);
    <* ASSERT Region.Equal(PolyRegion.ToRegion(pieces), Region.FromRects(ARRAY OF Rect.T{Wide, Tall})) *>
  END CheckPolyRegion;

PROCEDURE MakeRandom (): REFANY = BEGIN RETURN NEW(Random.Default).init(fixed := TRUE) END MakeRandom;

PROCEDURE CheckRandom (copy: REFANY) =
  VAR stored: Random.T := copy; fresh: Random.T := MakeRandom();
  BEGIN
    FOR i := 1 TO 9 DO <* ASSERT stored.integer(0, 999) = fresh.integer(0, 999) *> END
  END CheckRandom;

TYPE Draws = REF ARRAY [0 .. 1] OF RECORD rest: RandomPerm.T; first: CARDINAL END;

PROCEDURE MakePermutations (): REFANY =
  VAR draws := NEW(Draws);
  BEGIN
    draws[0].rest := NEW(RandomPerm.HighQuality).init(10, MakeRandom());
    draws[1].rest := NEW(RandomPerm.LowQuality).init(10, MakeRandom());
    FOR i := 0 TO 1 DO draws[i].first := draws[i].rest.next() END;
    RETURN draws
  END MakePermutations;

PROCEDURE CheckPermutations (copy: REFANY) =
  TYPE Digits = SET OF [0 .. 9];
  BEGIN
    FOR i := 0 TO 1 DO
      VAR draw := NARROW(copy, Draws)[i]; seen := Digits{draw.first};
      BEGIN
        FOR j := 1 TO 9 DO seen := seen + Digits{draw.rest.next()} END;
        <* ASSERT seen = Digits{0 .. 9} *>
      END
    END
  END CheckPermutations;

BEGIN
  Specimen.Register("Atom", MakeAtom, CheckAtom);
  Specimen.Register("empty-table", MakeEmptyTable, CheckEmptyTable);
  Specimen.Register("crowded-table", MakeCrowdedTable, CheckCrowdedTable);
  Specimen.Register("Property", MakeProperties, CheckProperties);
  Specimen.Register("MProperty", MakeMonitoredProperties, CheckProperties, crosses := FALSE);
  Specimen.Register("PropertyV", MakeVariableProperties, CheckProperties);
  Specimen.Register("Sx", MakeSx, CheckSx);
  Specimen.Register("Bundle", MakeBundle, CheckBundle);
  Specimen.Register("Region", MakeRegion, CheckRegion);
  Specimen.Register("PolyRegion", MakePolyRegion, CheckPolyRegion);
  Specimen.Register("Random", MakeRandom, CheckRandom, crosses := FALSE);
  Specimen.Register("RandomPerm", MakePermutations, CheckPermutations, crosses := FALSE)
END LibrarySpecimens.
