INTERFACE Board;
TYPE Line = ARRAY [0..1] OF INTEGER;
VAR
  grid := ARRAY [0..1] OF Line{Line{0, 7}, ..}; name := "te" & "xt"; act: PROCEDURE (n: INTEGER): INTEGER := Twice; none: ROOT := NIL;
  marks := SET OF CHAR{'a'..'c'}; long := -5000000000L; ratio := 0.75; a, b: [1..2] := 1; closed: Line := ARRAY OF INTEGER{4, 5}; seen: TEXT;
PROCEDURE Twice(n: INTEGER): INTEGER;
END Board.
