MODULE Main;
(* Random regions, compared point by point with the rectangles they came from. *)

IMPORT Axis, Fmt, IO, Point, PolyRegion, Rect, Region, RegionRep;

TYPE
  P = Point.T;
  Rects = ARRAY [0 .. 4] OF Rect.T;

VAR seed := 1;

PROCEDURE Random (limit: INTEGER): INTEGER =
  BEGIN
    seed := (seed * 75 + 74) MOD 65537;
    RETURN seed MOD limit
  END Random;

PROCEDURE RandomRects (): Rects =
  VAR rects: Rects;
  BEGIN
    FOR i := 0 TO LAST(rects) DO rects[i] := Rect.FromCorner(P{Random(7), Random(7)}, Random(6), Random(6)) END;
    RETURN rects
  END RandomRects;

PROCEDURE Has (READONLY rects: ARRAY OF Rect.T; p: P): BOOLEAN =
  BEGIN
    FOR i := 0 TO LAST(rects) DO
      IF Rect.Member(p, rects[i]) THEN RETURN TRUE END
    END;
    RETURN FALSE
  END Has;

PROCEDURE Count (READONLY rects: Rects; window: Rect.T): INTEGER =
  VAR count := 0;
  BEGIN
    FOR h := window.west TO window.east - 1 DO
      FOR v := window.north TO window.south - 1 DO INC(count, ORD(Has(rects, P{h, v}))) END
    END;
    RETURN count
  END Count;

PROCEDURE Check (READONLY rg: Region.T; wanted: PROCEDURE (p: P): BOOLEAN) =
  VAR box := Rect.Empty; points := 0; rects := Region.ToRects(rg);
  BEGIN
    FOR h := -12 TO 14 DO
      FOR v := -3 TO 14 DO
        <* ASSERT Region.Member(P{h, v}, rg) = wanted(P{h, v}) *>
        IF Has(rects^, P{h, v}) THEN box := Rect.Extend(box, P{h, v}); INC(points) END
      END
    END;
    <* ASSERT Region.BoundingBox(rg) = box AND Region.IsEmpty(rg) = (points = 0) *>
    <* ASSERT Region.IsRect(rg) = (points = Rect.HorSize(box) * Rect.VerSize(box)) *>
    FOR i := 0 TO LAST(rects^) DO DEC(points, Rect.HorSize(rects[i]) * Rect.VerSize(rects[i])) END;
    <* ASSERT points = 0 *>
    IF rg.p = NIL THEN RETURN END;
    FOR i := 1 TO LAST(rg.p^) DO
      WITH above = rg.p[i - 1], band = NARROW(rg.p, RegionRep.VList)[i] DO
        <* ASSERT above.v.hi < band.v.lo OR above.h^ # band.h^ *>
      END
    END
  END Check;

PROCEDURE Round (READONLY x, y: Rects) =
  VAR a := Region.FromRects(x); b := Region.FromRects(y); poly := PolyRegion.Empty; largest: Rect.T;
  PROCEDURE First (p: P): BOOLEAN = BEGIN RETURN Has(x, p) END First;
  PROCEDURE Either (p: P): BOOLEAN = BEGIN RETURN Has(x, p) OR Has(y, p) END Either;
  PROCEDURE Both (p: P): BOOLEAN = BEGIN RETURN Has(x, p) AND Has(y, p) END Both;
  PROCEDURE OnlySecond (p: P): BOOLEAN = BEGIN RETURN Has(y, p) AND NOT Has(x, p) END OnlySecond;
  PROCEDURE One (p: P): BOOLEAN = BEGIN RETURN Has(x, p) # Has(y, p) END One;
  PROCEDURE Moved (p: P): BOOLEAN = BEGIN RETURN Has(x, P{p.h + 2, p.v - 1}) END Moved;
  PROCEDURE Flipped (p: P): BOOLEAN = BEGIN RETURN Has(x, P{-p.h, p.v}) END Flipped;
  PROCEDURE Around (p: P): INTEGER = BEGIN RETURN Count(x, Rect.Inset(Rect.FromPoint(p), -1)) END Around;
  PROCEDURE Inner (p: P): BOOLEAN = BEGIN RETURN Around(p) = 9 END Inner;
  PROCEDURE Outer (p: P): BOOLEAN = BEGIN RETURN Around(p) > 0 END Outer;
  PROCEDURE Fits (p: P): BOOLEAN = BEGIN RETURN Count(x, Rect.FromCorner(p, 3, 2)) = 6 END Fits;
  PROCEDURE Touches (p: P): BOOLEAN = BEGIN RETURN Count(x, Rect.FromCorner(p, 1, 3)) > 0 END Touches;
  BEGIN
    Check(a, First);
    Check(Region.Join(a, b), Either);
    Check(Region.Meet(a, b), Both);
    Check(Region.Difference(b, a), OnlySecond);
    Check(Region.SymmetricDifference(a, b), One);
    Check(Region.Sub(a, P{2, -1}), Moved);
    Check(Region.Flip(a, TRUE, FALSE), Flipped);
    Check(Region.Inset(a, 1), Inner);
    Check(Region.Inset(a, -1), Outer);
    Check(Region.Place(a, 3, 2), Fits);
    Check(Region.PlaceAxis(a, -3, Axis.T.Ver), Touches);
    <* ASSERT Region.Equal(Region.Flip(Region.Flip(a, TRUE, TRUE), TRUE, TRUE), a) *>
    <* ASSERT Region.Equal(Region.Difference(Region.Full, Region.Difference(Region.Full, a)), a) *>
    <* ASSERT Region.OverlapRect(y[0], a) = (Count(x, y[0]) > 0) *>
    <* ASSERT Region.SubsetRect(y[0], a) = (Count(x, y[0]) = Rect.HorSize(y[0]) * Rect.VerSize(y[0])) *>

    largest := Region.MaxSubset(x[0], a);
    <* ASSERT Rect.Subset(x[0], largest) AND Region.SubsetRect(largest, a) *>
    <* ASSERT Rect.IsEmpty(largest) OR NOT Region.SubsetRect(Rect.Change(largest, -1, 0, 0, 0), a) *>
    <* ASSERT Rect.IsEmpty(largest) OR NOT Region.SubsetRect(Rect.Change(largest, 0, 0, 0, 1), a) *>

    FOR i := 0 TO LAST(x) DO PolyRegion.JoinRect(poly, x[i]) END;
    <* ASSERT poly.r = a.r AND Region.Equal(PolyRegion.ToRegion(poly), a) *>
    <* ASSERT PolyRegion.OverlapRect(poly, y[0]) = Region.OverlapRect(y[0], a) *>
    Check(PolyRegion.Meet(poly, b), Both);
    Check(PolyRegion.Complement(poly, b), OnlySecond);
    CheckFactor(a, P{Random(3) - 1, Random(3) - 1})
  END Round;

VAR parts: REF ARRAY OF Rect.T := NIL;

PROCEDURE CheckFactor (READONLY rg: Region.T; delta: P) =
  CONST Clip = Rect.T{1, 9, 1, 9};
  VAR count := PolyRegion.Factor(rg, Clip, delta, parts);
  BEGIN
    <* ASSERT Region.Equal(Region.FromRects(SUBARRAY(parts^, 0, count)), Region.MeetRect(Clip, rg)) *>
    FOR i := 0 TO count - 1 DO
      FOR j := i + 1 TO count - 1 DO <* ASSERT NOT Rect.Overlap(Rect.Add(parts[i], delta), parts[j]) *> END
    END
  END CheckFactor;

CONST Rounds = 40;
BEGIN
  FOR i := 1 TO Rounds DO Round(RandomRects(), RandomRects()) END;
  <* ASSERT Region.Inset(Region.Full, -5) = Region.Full AND Region.Add(Region.Full, P{1, 1}) = Region.Full *>
  <* ASSERT Region.MaxSubset(Rect.T{0, 2, 0, 2}, Region.FromPoint(Point.Origin)) = Rect.Empty *>
  <* ASSERT Region.JoinRegions(NEW(REF ARRAY OF Region.T, 0)) = Region.Empty *>
  IO.Put(Fmt.Int(Rounds) & " rounds\n")
END Main.
