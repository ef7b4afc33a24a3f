INTERFACE Left;
CONST Name = "left";
TYPE T = REAL;
END Left.
