INTERFACE East;
IMPORT West;
CONST Name = "east"; Brush = West.Dab;
TYPE Shade = West.Colour;
VAR count := 2;
END East.
