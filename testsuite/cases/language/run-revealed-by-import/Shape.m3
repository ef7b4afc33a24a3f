MODULE Shape EXPORTS Shape, ShapeRep;
PROCEDURE New(side: INTEGER): T = BEGIN RETURN NEW(T, side := side) END New;
PROCEDURE Area(t: T): INTEGER = BEGIN RETURN t.side * t.side END Area;
BEGIN
END Shape.
