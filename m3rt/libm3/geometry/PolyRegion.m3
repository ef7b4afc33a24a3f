MODULE PolyRegion;
(* The points are the union of a list of parts. Like the digits of a binary
   counter, two parts merge when they were made of equally many pieces, so each
   piece takes part in a logarithmic number of unions. *)

IMPORT Point, Rect, Region, RegionBands;

REVEAL Private = BRANDED "PolyRegion.Private" REF RECORD region: Region.T; pieces: CARDINAL; next: Private END;

PROCEDURE JoinRect (VAR pr: T; READONLY rect: Rect.T) =
  BEGIN
    JoinRgn(pr, Region.FromRect(rect))
  END JoinRect;

PROCEDURE JoinRgn (VAR pr: T; READONLY rgn: Region.T) =
  VAR part := NEW(Private, region := rgn, pieces := 1, next := pr.p);
  BEGIN
    WHILE part.next # NIL AND part.next.pieces = part.pieces DO
      part.region := Region.Join(part.region, part.next.region);
      part.pieces := 2 * part.pieces;
      part.next := part.next.next
    END;
    pr := T{Rect.Join(pr.r, rgn.r), part}
  END JoinRgn;

PROCEDURE ToRegion (READONLY pr: T): Region.T =
  BEGIN
    RETURN Meet(pr, Region.Full)
  END ToRegion;

PROCEDURE Meet (READONLY pr: T; READONLY rgn: Region.T): Region.T =
  VAR part := pr.p; common := Region.Empty;
  BEGIN
    WHILE part # NIL DO
      common := Region.Join(common, Region.Meet(part.region, rgn));
      part := part.next
    END;
    RETURN common
  END Meet;

PROCEDURE Complement (READONLY pr: T; READONLY rgn: Region.T): Region.T =
  BEGIN
    RETURN Region.Difference(rgn, Meet(pr, rgn))
  END Complement;

PROCEDURE OverlapRect (READONLY pr: T; READONLY rect: Rect.T): BOOLEAN =
  VAR part := pr.p;
  BEGIN
    WHILE part # NIL AND NOT Region.OverlapRect(rect, part.region) DO part := part.next END;
    RETURN part # NIL
  END OverlapRect;

PROCEDURE Factor (READONLY t: Region.T; READONLY r: Rect.T; READONLY delta: Point.T;
                  VAR rl: REF ARRAY OF Rect.T): CARDINAL =
  VAR rects := RegionBands.ToRects(Region.MeetRect(r, t), delta);
  BEGIN
    IF rl = NIL OR NUMBER(rl^) < NUMBER(rects^) THEN rl := rects ELSE SUBARRAY(rl^, 0, NUMBER(rects^)) := rects^ END;
    RETURN NUMBER(rects^)
  END Factor;

BEGIN
END PolyRegion.
