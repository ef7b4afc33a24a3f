INTERFACE West;
CONST Name = "west";
TYPE Colour = {Red, Blue};
EXCEPTION Full(Colour);
VAR count := 1;
PROCEDURE Paint(c: Colour) RAISES {Full};
PROCEDURE Dab(c: Colour);
END West.
