MODULE Debugged EXPORTS Main;
IMPORT Fmt, IO, RTCollector, Text, Thread;

TYPE
  Color = {Red, Green, Blue};
  Point = RECORD x, y: INTEGER; visible: BOOLEAN END;
  Flags = RECORD low: BITS 3 FOR [0 .. 7]; high: BITS 9 FOR [-200 .. 200] END;
  Shape = OBJECT name: TEXT; next: Shape END;
  Circle = Shape OBJECT radius: LONGREAL END;
  Knot = REF Knot;
  Tree = UNION Leaf | Node(left: Tree; label: TEXT) END;

VAR
  total   := 7;
  count   := 1000; (* the library has such variables too *)
  letters := SET OF CHAR{'a' .. 'f', 'x'};
  years   := SET OF [1990 .. 2100]{1999, 2100};
  tree    := Tree.Node(Tree.Node(Tree.Leaf, "inner"), "outer");
  wide    := W"\U0003BB\n";
  last    := LAST(WIDECHAR);
  widest  := W"a" & Text.FromWideChar(last);
  nothing: TEXT;
  rope   : TEXT;
  shape  : Shape := NEW(Circle, name := Fmt.Int(42), radius := 2.5D0);
  boxed  : REFANY := NEW(REF Point, y := 9);

PROCEDURE Prepare () =
  VAR base := Fmt.Pad("", 600, '-') & "+"; first := base & "1";
  BEGIN
    <*ASSERT count > 0 AND 'x' IN letters AND 1999 IN years*>
    EVAL tree; EVAL wide; EVAL widest; EVAL nothing; EVAL shape; EVAL boxed;
    rope := "<" & (base & "2") & first;
    (* A second thread makes the collector use its signal. *)
    EVAL Thread.Fork(NEW(Thread.Closure OBJECT OVERRIDES apply := Wait END));
    Thread.Pause(0.05D0);
    RTCollector.Collect()
  END Prepare;

PROCEDURE Wait (<*UNUSED*> closure: Thread.Closure): REFANY =
  BEGIN
    LOOP Thread.Pause(1.0D0) END
  END Wait;

PROCEDURE Visit (READONLY row: ARRAY OF INTEGER; VAR sum: INTEGER; at: Point; circle: Circle) =
  VAR
    color  := Color.Green;
    colors := SET OF Color{Color.Red, Color.Blue};
    flags  := Flags{5, -100};
    digits := ARRAY [1 .. 3] OF [0 .. 9]{4, 5, 6};
    grid   := NEW(REF ARRAY OF ARRAY OF INTEGER, 2, 3);
    knot: Knot;
  PROCEDURE Add (amount: INTEGER) =
    BEGIN
      INC(sum, amount + at.x + ORD(color) + ORD(color IN colors) + flags.low + digits[1])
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
  Prepare();
  Visit(ARRAY OF INTEGER{10, 20, 30}, total, Point{1, 2, TRUE}, NEW(Circle, name := "disc", radius := 1.5D0))
END Debugged.
