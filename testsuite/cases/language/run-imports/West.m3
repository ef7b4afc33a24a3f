MODULE West;
PROCEDURE Paint(c: Colour) RAISES {Full} = BEGIN IF c = Colour.Blue THEN RAISE Full(c) END; Dab(c) END Paint;
PROCEDURE Dab(c: Colour) = BEGIN INC(count, 1000 + ORD(c)) END Dab;
BEGIN
END West.
