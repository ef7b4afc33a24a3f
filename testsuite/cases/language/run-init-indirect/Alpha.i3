INTERFACE Alpha;
CONST Word = "end";
END Alpha.
