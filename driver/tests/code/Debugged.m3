MODULE Debugged EXPORTS Main;
IMPORT IO;

TYPE
  Color = {Red, Green, Blue};
  Point = RECORD x, y: INTEGER; visible: BOOLEAN END;
  Flags = RECORD low: BITS 3 FOR [0 .. 7]; high: BITS 9 FOR [-200 .. 200] END;
  Shape = OBJECT name: TEXT; next: Shape END;
  Circle = Shape OBJECT radius: LONGREAL END;
  Knot = REF Knot;

VAR total := 7;

PROCEDURE Visit (READONLY row: ARRAY OF INTEGER; VAR count: INTEGER; at: Point; circle: Circle) =
  VAR
    color  := Color.Green;
    colors := SET OF Color{Color.Red, Color.Blue};
    flags  := Flags{5, -100};
    digits := ARRAY [1 .. 3] OF [0 .. 9]{4, 5, 6};
    grid   := NEW(REF ARRAY OF ARRAY OF INTEGER, 2, 3);
    knot: Knot;
  PROCEDURE Add (amount: INTEGER) =
    BEGIN
      INC(count, amount + at.x + ORD(color) + ORD(color IN colors) + flags.low + digits[1])
    END Add;
  BEGIN
    FOR i := 0 TO 1 DO grid[i, 2] := 8 + i END;
    FOR i := 1 TO LAST(row) DO
      WITH item = row[i] DO
        Add(item) (* STOP *)
      END
    END;
    IF knot = NIL THEN IO.Put(circle.name) END
  END Visit;

BEGIN
  Visit(ARRAY OF INTEGER{10, 20, 30}, total, Point{1, 2, TRUE}, NEW(Circle, name := "disc", radius := 1.5D0))
END Debugged.
