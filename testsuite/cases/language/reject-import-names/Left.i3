INTERFACE Left;
CONST Size = 1; Only = 2;
END Left.
