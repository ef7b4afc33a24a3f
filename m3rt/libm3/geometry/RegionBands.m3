MODULE RegionBands;

IMPORT Interval, Point, Rect, Region;
FROM RegionRep IMPORT HList, VEntry, VList;

VAR noSpans := NEW(HList, 0);

PROCEDURE Bands (READONLY rg: Region.T): VList =
  VAR bands := rg.p;
  BEGIN
    IF bands # NIL THEN RETURN bands END;
    IF Rect.IsEmpty(rg.r) THEN RETURN NEW(VList, 0) END;
    bands := NEW(VList, 1);
    bands[0] := VEntry{Interval.T{rg.r.north, rg.r.south}, NEW(HList, 1)};
    bands[0].h[0] := Interval.T{rg.r.west, rg.r.east};
    RETURN bands
  END Bands;

PROCEDURE FromBands (READONLY bands: ARRAY OF VEntry): Region.T =
  VAR rg := Region.Empty;
  BEGIN
    FOR i := 0 TO LAST(bands) DO
      WITH spans = bands[i].h^ DO
        rg.r := Rect.Join(rg.r, Rect.FromIntervals(Interval.Join(spans[0], spans[LAST(spans)]), bands[i].v))
      END
    END;
    IF NUMBER(bands) > 1 OR NUMBER(bands) = 1 AND NUMBER(bands[0].h^) > 1 THEN
      rg.p := NEW(VList, NUMBER(bands));
      rg.p^ := bands
    END;
    RETURN rg
  END FromBands;

(* One step of a sweep that has reached "from", where "next" is the first
   interval not yet passed. Lower "to" to the bound that comes next, and tell
   whether the stretch up to it is covered. *)
PROCEDURE Sweep (READONLY next: Interval.T; from: INTEGER; VAR to: INTEGER): BOOLEAN =
  BEGIN
    IF from < next.lo THEN to := MIN(to, next.lo) ELSE to := MIN(to, next.hi) END;
    RETURN from >= next.lo
  END Sweep;

PROCEDURE Combine (READONLY a, b: Region.T; operation: Operation): Region.T =
  VAR
    x := Bands(a);
    y := Bands(b);
    result := NEW(REF ARRAY OF VEntry, 2 * (NUMBER(x^) + NUMBER(y^)));
    i, j, count := 0;
    from, to := FIRST(INTEGER);
    xSpans, ySpans, spans: HList;
  BEGIN
    WHILE i < NUMBER(x^) OR j < NUMBER(y^) DO
      from := to;
      to := LAST(INTEGER);
      IF i < NUMBER(x^) AND Sweep(x[i].v, from, to) THEN xSpans := x[i].h ELSE xSpans := noSpans END;
      IF j < NUMBER(y^) AND Sweep(y[j].v, from, to) THEN ySpans := y[j].h ELSE ySpans := noSpans END;
      spans := CombineSpans(xSpans^, ySpans^, operation);
      IF count > 0 AND result[count - 1].v.hi = from AND result[count - 1].h^ = spans^ THEN
        result[count - 1].v.hi := to
      ELSIF NUMBER(spans^) > 0 THEN
        result[count] := VEntry{Interval.T{from, to}, spans};
        INC(count)
      END;
      IF i < NUMBER(x^) AND x[i].v.hi = to THEN INC(i) END;
      IF j < NUMBER(y^) AND y[j].v.hi = to THEN INC(j) END
    END;
    RETURN FromBands(SUBARRAY(result^, 0, count))
  END Combine;

PROCEDURE CombineSpans (READONLY x, y: ARRAY OF Interval.T; operation: Operation): HList =
  VAR
    result := NEW(HList, NUMBER(x) + NUMBER(y));
    i, j, count := 0;
    from, to := FIRST(INTEGER);
    inX, inY: BOOLEAN;
  BEGIN
    WHILE i < NUMBER(x) OR j < NUMBER(y) DO
      from := to;
      to := LAST(INTEGER);
      inX := i < NUMBER(x) AND Sweep(x[i], from, to);
      inY := j < NUMBER(y) AND Sweep(y[j], from, to);
      IF Keeps(operation, inX, inY) THEN
        IF count = 0 OR result[count - 1].hi < from THEN
          result[count].lo := from;
          INC(count)
        END;
        result[count - 1].hi := to
      END;
      IF i < NUMBER(x) AND x[i].hi = to THEN INC(i) END;
      IF j < NUMBER(y) AND y[j].hi = to THEN INC(j) END
    END;
    WITH spans = NEW(HList, count) DO
      spans^ := SUBARRAY(result^, 0, count);
      RETURN spans
    END
  END CombineSpans;

PROCEDURE Keeps (operation: Operation; inFirst, inSecond: BOOLEAN): BOOLEAN =
  BEGIN
    CASE operation OF
    | Operation.Union => RETURN inFirst OR inSecond
    | Operation.Intersection => RETURN inFirst AND inSecond
    | Operation.Difference => RETURN inFirst AND NOT inSecond
    | Operation.SymmetricDifference => RETURN inFirst # inSecond
    END
  END Keeps;

PROCEDURE ToRects (READONLY rg: Region.T; READONLY motion: Point.T): REF ARRAY OF Rect.T =
  VAR bands := Bands(rg); count := 0; rects: REF ARRAY OF Rect.T;
  BEGIN
    FOR i := 0 TO LAST(bands^) DO INC(count, NUMBER(bands[i].h^)) END;
    rects := NEW(REF ARRAY OF Rect.T, count);
    count := 0;
    FOR i := 0 TO LAST(bands^) DO
      WITH band = bands[Nth(i, LAST(bands^), motion.v)] DO
        FOR j := 0 TO LAST(band.h^) DO
          rects[count] := Rect.FromIntervals(band.h[Nth(j, LAST(band.h^), motion.h)], band.v);
          INC(count)
        END
      END
    END;
    RETURN rects
  END ToRects;

PROCEDURE Nth (n, last, motion: INTEGER): INTEGER =
  BEGIN
    IF motion > 0 THEN RETURN last - n ELSE RETURN n END
  END Nth;

BEGIN
END RegionBands.
