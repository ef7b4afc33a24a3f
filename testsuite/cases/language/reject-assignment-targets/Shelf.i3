INTERFACE Shelf;
CONST Limit = 1;
VAR count: INTEGER;
END Shelf.
