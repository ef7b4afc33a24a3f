UNSAFE MODULE Path EXPORTS Path, PathPrivate;

IMPORT Point, Rect, Word;

TYPE Collector = MapObject OBJECT
                   result: T;
                   delta := Point.Origin; (* added to every point *)
                 OVERRIDES
                   move  := CollectMove;
                   line  := CollectLine;
                   close := CollectClose;
                   curve := CollectCurve;
                 END;

PROCEDURE Reset (path: T) =
  BEGIN
    path.next := path.start;
    path.current := path.start;
    path.curveCount := 0
  END Reset;

PROCEDURE MoveTo (path: T; READONLY p: Point.T) =
  VAR segment: PLine := Extend(path, ADRSIZE(LineRec));
  BEGIN
    segment^ := LineRec{Type.Move, p};
    path.current := segment
  END MoveTo;

PROCEDURE LineTo (path: T; READONLY p: Point.T) =
  BEGIN
    <* ASSERT NOT IsClosed(path) *>
    LOOPHOLE(Extend(path, ADRSIZE(LineRec)), PLine)^ := LineRec{Type.Line, p}
  END LineTo;

PROCEDURE CurveTo (path: T; READONLY q, r, s: Point.T) =
  BEGIN
    <* ASSERT NOT IsClosed(path) *>
    LOOPHOLE(Extend(path, ADRSIZE(CurveRec)), PCurve)^ := CurveRec{Type.Curve, q, r, s};
    INC(path.curveCount)
  END CurveTo;

PROCEDURE Close (path: T) =
  VAR segment: PLine;
  BEGIN
    <* ASSERT NOT IsClosed(path) *>
    segment := Extend(path, ADRSIZE(LineRec));
    segment^ := LineRec{Type.Close, LOOPHOLE(path.current, PLine).p};
    path.current := path.next
  END Close;

(* Add "bytes" to the segments, and return where they start. *)
PROCEDURE Extend (path: T; bytes: CARDINAL): ADDRESS =
  BEGIN
    IF path.points = NIL OR path.end - path.next < bytes THEN
      Reallocate(path, 2 * (path.next - path.start) + bytes)
    END;
    INC(path.next, bytes);
    RETURN path.next - bytes
  END Extend;

(* Move the segments to new memory that has room for "bytes". *)
PROCEDURE Reallocate (path: T; bytes: CARDINAL) =
  VAR points := NEW(ArrayRef, bytes DIV ADRSIZE(Word.T) + 1); start: ADDRESS := ADR(points[0]);
  BEGIN
    FOR i := 0 TO (path.next - path.start) DIV ADRSIZE(Word.T) - 1 DO
      points[i] := LOOPHOLE(path.start + i * ADRSIZE(Word.T), UNTRACED REF Word.T)^
    END;
    path.next := start + (path.next - path.start);
    path.current := start + (path.current - path.start);
    path.start := start;
    path.end := start + bytes;
    path.points := points
  END Reallocate;

PROCEDURE IsEmpty (p: T): BOOLEAN =
  BEGIN
    RETURN p.next = p.start
  END IsEmpty;

PROCEDURE IsClosed (p: T): BOOLEAN =
  BEGIN
    RETURN p.current = p.next
  END IsClosed;

PROCEDURE CurrentPoint (p: T): Point.T =
  BEGIN
    <* ASSERT NOT IsClosed(p) *>
    RETURN LOOPHOLE(p.next - ADRSIZE(Point.T), UNTRACED REF Point.T)^
  END CurrentPoint;

PROCEDURE Map (path: T; map: MapObject) RAISES {Malformed} =
  VAR offset := 0; at := Point.Origin; isOpen := FALSE;
  BEGIN
    WHILE offset < path.next - path.start DO
      VAR segment := Segment(path, offset);
      BEGIN
        IF segment.ct # Type.Move AND NOT isOpen THEN RAISE Malformed END;
        CASE segment.ct OF
        | Type.Move => map.move(segment.p)
        | Type.Line => map.line(at, segment.p)
        | Type.Close => map.close(at, segment.p)
        | Type.Curve => map.curve(at, segment.p, segment.q, segment.r)
        END;
        at := segment.r;
        isOpen := segment.ct # Type.Close
      END
    END
  END Map;

(* The segment at "offset", which is advanced past it. It ends at its "r",
   whatever its type. *)
PROCEDURE Segment (path: T; VAR offset: INTEGER): CurveRec RAISES {Malformed} =
  VAR line: PLine := path.start + offset; tag := LOOPHOLE(line, UNTRACED REF Word.T)^;
  BEGIN
    IF tag < ORD(FIRST(Type)) OR tag > ORD(LAST(Type)) THEN RAISE Malformed END;
    IF line.ct = Type.Curve THEN INC(offset, ADRSIZE(CurveRec)) ELSE INC(offset, ADRSIZE(LineRec)) END;
    IF offset > path.next - path.start THEN RAISE Malformed END;
    IF line.ct = Type.Curve THEN
      RETURN LOOPHOLE(line, PCurve)^
    ELSE
      RETURN CurveRec{line.ct, line.p, line.p, line.p}
    END
  END Segment;

PROCEDURE BoundingBox (p: T): Rect.T RAISES {Malformed} =
  VAR offset := 0; box := Rect.Empty;
  BEGIN
    WHILE offset < p.next - p.start DO
      WITH segment = Segment(p, offset) DO
        box := Rect.Extend(Rect.Extend(Rect.Extend(box, segment.p), segment.q), segment.r)
      END
    END;
    RETURN box
  END BoundingBox;

PROCEDURE Copy (p: T): T =
  VAR copy := NEW(T, start := p.start, next := p.next, current := p.current,
                  curveCount := p.curveCount, points := p.points);
  BEGIN
    Reallocate(copy, p.next - p.start);
    RETURN copy
  END Copy;

PROCEDURE Translate (p: T; READONLY delta: Point.T): T RAISES {Malformed} =
  VAR collector := NEW(Collector, result := NEW(T), delta := delta);
  BEGIN
    Map(p, collector);
    RETURN collector.result
  END Translate;

PROCEDURE Flatten (p: T): T RAISES {Malformed} =
  VAR collector := NEW(Collector, result := NEW(T), curve := CollectChords);
  BEGIN
    Map(p, collector);
    RETURN collector.result
  END Flatten;

PROCEDURE CollectMove (c: Collector; READONLY to: Point.T) =
  BEGIN
    MoveTo(c.result, Point.Add(to, c.delta))
  END CollectMove;

PROCEDURE CollectLine (c: Collector; <* UNUSED *> READONLY from: Point.T; READONLY to: Point.T) =
  BEGIN
    LineTo(c.result, Point.Add(to, c.delta))
  END CollectLine;

PROCEDURE CollectClose (c: Collector; <* UNUSED *> READONLY from, to: Point.T) =
  BEGIN
    Close(c.result)
  END CollectClose;

PROCEDURE CollectCurve (c: Collector; <* UNUSED *> READONLY p: Point.T; READONLY q, r, s: Point.T) =
  BEGIN
    CurveTo(c.result, Point.Add(q, c.delta), Point.Add(r, c.delta), Point.Add(s, c.delta))
  END CollectCurve;

(* With "n" equal steps, a chord strays from the curve by at most "3/4 * bend /
   n^2" along each axis. Keep that to 1/8. *)
PROCEDURE CollectChords (c: Collector; READONLY p, q, r, s: Point.T) =
  VAR
    bend := MAX(MAX(Bend(p.h, q.h, r.h), Bend(q.h, r.h, s.h)), MAX(Bend(p.v, q.v, r.v), Bend(q.v, r.v, s.v)));
    steps := 1;
  BEGIN
    WHILE Real(steps) * Real(steps) < 6.0D0 * bend DO INC(steps) END;
    FOR i := 1 TO steps - 1 DO
      WITH t = Real(i) / Real(steps), next = Point.T{Bezier(p.h, q.h, r.h, s.h, t), Bezier(p.v, q.v, r.v, s.v, t)} DO
        IF next # CurrentPoint(c.result) AND next # s THEN LineTo(c.result, next) END
      END
    END;
    LineTo(c.result, s)
  END CollectChords;

PROCEDURE Bend (a, b, c: INTEGER): LONGREAL =
  BEGIN
    RETURN ABS(Real(a) - 2.0D0 * Real(b) + Real(c))
  END Bend;

PROCEDURE Bezier (a, b, c, d: INTEGER; t: LONGREAL): INTEGER =
  VAR u := 1.0D0 - t;
  BEGIN
    RETURN ROUND(u * u * (u * Real(a) + 3.0D0 * t * Real(b)) + t * t * (3.0D0 * u * Real(c) + t * Real(d)))
  END Bezier;

PROCEDURE Real (n: INTEGER): LONGREAL =
  BEGIN
    RETURN FLOAT(n, LONGREAL)
  END Real;

(* The collector never moves an object, so there is nothing to hold still. *)
PROCEDURE Freeze (path: T): Lock =
  BEGIN
    RETURN path.start
  END Freeze;

PROCEDURE Thaw (<* UNUSED *> l: Lock) =
  BEGIN
  END Thaw;

BEGIN
END Path.
