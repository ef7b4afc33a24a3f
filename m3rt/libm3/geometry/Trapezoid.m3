MODULE Trapezoid;

IMPORT Point;

PROCEDURE FromEdges (y1, p1, q1: INTEGER; y2, p2, q2: INTEGER): T =
  VAR northWest := Point.T{MIN(p1, q1), y1}; northEast := Point.T{MAX(p1, q1), y1};
  BEGIN
    <* ASSERT y1 # y2 *>
    IF y1 > y2 THEN RETURN FromEdges(y2, p2, q2, y1, p1, q1) END;
    RETURN T{vlo := y1, vhi := y2, p1 := northWest, p2 := northEast,
             m1 := Rational{y2 - y1, MIN(p2, q2) - northWest.h},
             m2 := Rational{y2 - y1, MAX(p2, q2) - northEast.h}}
  END FromEdges;

PROCEDURE FromVertices (READONLY p1, p2, q1, q2: Point.T): T =
  BEGIN
    <* ASSERT p1.v = p2.v AND q1.v = q2.v *>
    RETURN FromEdges(p1.v, p1.h, p2.h, q1.v, q1.h, q2.h)
  END FromVertices;

PROCEDURE FromTriangle (READONLY a, b, c: Point.T): T =
  BEGIN
    IF a.v = b.v THEN RETURN FromVertices(a, b, c, c) END;
    IF a.v = c.v THEN RETURN FromVertices(a, c, b, b) END;
    RETURN FromVertices(b, c, a, a)
  END FromTriangle;

BEGIN
END Trapezoid.
