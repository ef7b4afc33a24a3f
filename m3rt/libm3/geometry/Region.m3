MODULE Region;

IMPORT Axis, Interval, Point, Rect, RegionBands, RegionRep;
FROM RegionBands IMPORT Combine, Operation;

PROCEDURE FromPoint (READONLY p: Point.T): T =
  BEGIN
    RETURN FromRect(Rect.FromPoint(p))
  END FromPoint;

PROCEDURE FromRect (READONLY r: Rect.T): T =
  BEGIN
    IF Rect.IsEmpty(r) THEN RETURN Empty ELSE RETURN T{r} END
  END FromRect;

PROCEDURE FromRects (READONLY ra: ARRAY OF Rect.T): T =
  VAR regions := NEW(REF ARRAY OF T, NUMBER(ra));
  BEGIN
    FOR i := 0 TO LAST(ra) DO regions[i] := FromRect(ra[i]) END;
    RETURN JoinAll(regions^)
  END FromRects;

PROCEDURE ToRects (READONLY rg: T): REF ARRAY OF Rect.T =
  BEGIN
    RETURN RegionBands.ToRects(rg, Point.Origin)
  END ToRects;

PROCEDURE BoundingBox (READONLY rg: T): Rect.T =
  BEGIN
    RETURN rg.r
  END BoundingBox;

PROCEDURE MaxSubset (READONLY r: Rect.T; READONLY rg: T): Rect.T =
  VAR grown := r;
  BEGIN
    IF NOT SubsetRect(r, rg) THEN RETURN Rect.Empty END;
    IF IsRect(rg) THEN RETURN rg.r END;
    IF Rect.IsEmpty(r) THEN grown := ToRects(rg)[0] END;
    RETURN Grow(Grow(grown, rg, Axis.T.Hor), rg, Axis.T.Ver)
  END MaxSubset;

(* Lengthen "r" both ways along "axis", up to the first points that "rg"
   lacks. *)
PROCEDURE Grow (READONLY r: Rect.T; READONLY rg: T; axis: Axis.T): Rect.T =
  VAR
    lane := Rect.Meet(rg.r, Rect.Stretch(r, axis, FIRST(INTEGER), LAST(INTEGER)));
    obstacles := ToRects(Difference(FromRect(lane), rg));
    grown := Rect.Transpose(lane, axis);
  BEGIN
    FOR i := 0 TO LAST(obstacles^) DO
      WITH obstacle = Rect.Transpose(obstacles[i], axis) DO
        IF obstacle.west < Rect.Transpose(r, axis).west THEN
          grown.west := MAX(grown.west, obstacle.east)
        ELSE
          grown.east := MIN(grown.east, obstacle.west)
        END
      END
    END;
    RETURN Rect.Transpose(grown, axis)
  END Grow;

PROCEDURE Add (READONLY rg: T; READONLY p: Point.T): T =
  BEGIN
    RETURN AddHV(rg, p.h, p.v)
  END Add;

PROCEDURE Sub (READONLY rg: T; READONLY p: Point.T): T =
  BEGIN
    RETURN AddHV(rg, -p.h, -p.v)
  END Sub;

PROCEDURE AddHV (READONLY rg: T; dh, dv: INTEGER): T =
  BEGIN
    RETURN Spread(rg, Point.T{dh, dv}, Point.T{dh, dv})
  END AddHV;

PROCEDURE Flip (READONLY rg: T; hor, ver: BOOLEAN): T =
  VAR rects := ToRects(rg);
  BEGIN
    FOR i := 0 TO LAST(rects^) DO
      WITH r = rects[i] DO
        IF hor THEN r := Rect.FromEdges(Mirror(r.east), Mirror(r.west), r.north, r.south) END;
        IF ver THEN r := Rect.FromEdges(r.west, r.east, Mirror(r.south), Mirror(r.north)) END
      END
    END;
    RETURN FromRects(rects^)
  END Flip;

PROCEDURE Mirror (edge: INTEGER): INTEGER =
  BEGIN
    IF edge <= FIRST(INTEGER) + 1 THEN RETURN LAST(INTEGER) END;
    IF edge = LAST(INTEGER) THEN RETURN FIRST(INTEGER) END;
    RETURN 1 - edge
  END Mirror;

PROCEDURE Inset (READONLY rg: T; n: INTEGER): T =
  VAR low := Point.T{-ABS(n), -ABS(n)}; high := Point.Minus(low);
  BEGIN
    IF n < 0 THEN RETURN Spread(rg, low, high) ELSE RETURN Shrink(rg, low, high) END
  END Inset;

PROCEDURE PlaceAxis (READONLY rg: T; n: INTEGER; hv: Axis.T): T =
  VAR low := Point.FromAxes(hv, 1 - ABS(n), 0);
  BEGIN
    IF n = 0 THEN RETURN rg END;
    IF n < 0 THEN RETURN Spread(rg, low, Point.Origin) ELSE RETURN Shrink(rg, low, Point.Origin) END
  END PlaceAxis;

PROCEDURE Place (READONLY rg: T; h, v: INTEGER): T =
  BEGIN
    RETURN PlaceAxis(PlaceAxis(rg, h, Axis.T.Hor), v, Axis.T.Ver)
  END Place;

(* The union of the translations of "rg" by every offset from "low" to
   "high". *)
PROCEDURE Spread (READONLY rg: T; READONLY low, high: Point.T): T =
  VAR rects := ToRects(rg);
  BEGIN
    FOR i := 0 TO LAST(rects^) DO rects[i] := MoveCorners(rects[i], low, high) END;
    RETURN FromRects(rects^)
  END Spread;

(* The intersection of those translations. *)
PROCEDURE Shrink (READONLY rg: T; READONLY low, high: Point.T): T =
  VAR holes := Difference(FromRect(rg.r), rg);
  BEGIN
    RETURN Difference(FromRect(MoveCorners(rg.r, high, low)), Spread(holes, low, high))
  END Shrink;

PROCEDURE MoveCorners (READONLY r: Rect.T; READONLY northWest, southEast: Point.T): Rect.T =
  BEGIN
    RETURN Rect.FromEdges(MoveEdge(r.west, northWest.h), MoveEdge(r.east, southEast.h),
                          MoveEdge(r.north, northWest.v), MoveEdge(r.south, southEast.v))
  END MoveCorners;

PROCEDURE MoveEdge (edge, by: INTEGER): INTEGER =
  BEGIN
    IF edge = FIRST(INTEGER) OR edge = LAST(INTEGER) THEN RETURN edge END;
    IF by > 0 THEN RETURN MIN(edge, LAST(INTEGER) - by) + by ELSE RETURN MAX(edge, FIRST(INTEGER) - by) + by END
  END MoveEdge;

PROCEDURE Join (READONLY rg, rgP: T): T =
  BEGIN
    RETURN Combine(rg, rgP, Operation.Union)
  END Join;

PROCEDURE JoinRect (READONLY r: Rect.T; READONLY rg: T): T =
  BEGIN
    RETURN Join(FromRect(r), rg)
  END JoinRect;

PROCEDURE JoinRegions (READONLY rg: REF ARRAY OF T): T =
  BEGIN
    IF rg = NIL THEN RETURN Empty ELSE RETURN JoinAll(rg^) END
  END JoinRegions;

PROCEDURE JoinAll (READONLY regions: ARRAY OF T): T =
  VAR half := NUMBER(regions) DIV 2;
  BEGIN
    IF NUMBER(regions) = 0 THEN RETURN Empty END;
    IF NUMBER(regions) = 1 THEN RETURN regions[0] END;
    RETURN Join(JoinAll(SUBARRAY(regions, 0, half)), JoinAll(SUBARRAY(regions, half, NUMBER(regions) - half)))
  END JoinAll;

PROCEDURE Meet (READONLY rg, rgP: T): T =
  BEGIN
    IF IsRect(rg) AND IsRect(rgP) THEN RETURN T{Rect.Meet(rg.r, rgP.r)} END;
    RETURN Combine(rg, rgP, Operation.Intersection)
  END Meet;

PROCEDURE MeetRect (READONLY r: Rect.T; READONLY rg: T): T =
  BEGIN
    RETURN Meet(FromRect(r), rg)
  END MeetRect;

PROCEDURE Difference (READONLY rg, rgP: T): T =
  BEGIN
    RETURN Combine(rg, rgP, Operation.Difference)
  END Difference;

PROCEDURE SymmetricDifference (READONLY rg, rgP: T): T =
  BEGIN
    RETURN Combine(rg, rgP, Operation.SymmetricDifference)
  END SymmetricDifference;

PROCEDURE IsEmpty (READONLY rg: T): BOOLEAN =
  BEGIN
    RETURN Rect.IsEmpty(rg.r)
  END IsEmpty;

PROCEDURE IsRect (READONLY rg: T): BOOLEAN =
  BEGIN
    RETURN rg.p = NIL
  END IsRect;

PROCEDURE Member (READONLY p: Point.T; READONLY rg: T): BOOLEAN =
  BEGIN
    IF IsRect(rg) THEN RETURN Rect.Member(p, rg.r) END;
    FOR i := 0 TO LAST(rg.p^) DO
      WITH band = rg.p[i] DO
        IF Interval.Member(p.v, band.v) THEN RETURN Covers(band.h, p.h) END
      END
    END;
    RETURN FALSE
  END Member;

PROCEDURE Covers (spans: RegionRep.HList; h: INTEGER): BOOLEAN =
  BEGIN
    FOR i := 0 TO LAST(spans^) DO
      IF Interval.Member(h, spans[i]) THEN RETURN TRUE END
    END;
    RETURN FALSE
  END Covers;

PROCEDURE Equal (READONLY rg, rgP: T): BOOLEAN =
  BEGIN
    RETURN Rect.Equal(rg.r, rgP.r) AND (rg.p = rgP.p OR IsEmpty(SymmetricDifference(rg, rgP)))
  END Equal;

PROCEDURE Subset (READONLY rg, rgP: T): BOOLEAN =
  BEGIN
    RETURN Rect.Subset(rg.r, rgP.r) AND (IsRect(rgP) OR IsEmpty(Difference(rg, rgP)))
  END Subset;

PROCEDURE SubsetRect (READONLY r: Rect.T; READONLY rg: T): BOOLEAN =
  BEGIN
    RETURN Subset(FromRect(r), rg)
  END SubsetRect;

PROCEDURE Overlap (READONLY rg, rgP: T): BOOLEAN =
  BEGIN
    RETURN Rect.Overlap(rg.r, rgP.r) AND NOT IsEmpty(Meet(rg, rgP))
  END Overlap;

PROCEDURE OverlapRect (READONLY r: Rect.T; READONLY rg: T): BOOLEAN =
  BEGIN
    RETURN Overlap(FromRect(r), rg)
  END OverlapRect;

BEGIN
END Region.
