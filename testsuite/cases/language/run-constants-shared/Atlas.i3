INTERFACE Atlas;
TYPE
  Line = ARRAY [0..1] OF INTEGER; Grid = ARRAY [0..1] OF Line; Marks = SET OF [0..199];
  Town = RECORD
    name: TEXT; grid := Plain; people := 0L; marks := Marks{}; rate: PROCEDURE (n: INTEGER): INTEGER := Double; level: BITS 3 FOR [-4..3] := -3
  END;
  Map = OBJECT centre := Towns[1] END;
CONST
  Plain = Grid{Line{1, 2}, Line{3, 4}};
  Towns = ARRAY OF Town{Town{"ash", people := 5000000000L, marks := Marks{64..199}}, Town{"elm", Grid{Line{7, 8}, ..}, rate := Negate, level := 1}};
  Words = ARRAY OF ARRAY OF TEXT{ARRAY OF TEXT{"a", "b", "c"}, ARRAY [1..3] OF TEXT{"d", "e", ..}};
VAR capital := Towns[0];
PROCEDURE Double(n: INTEGER): INTEGER;
PROCEDURE Negate(n: INTEGER): INTEGER;
PROCEDURE Pick(i: INTEGER): Town;
PROCEDURE Corner(READONLY g: ARRAY OF ARRAY OF INTEGER := Plain): INTEGER;
END Atlas.
