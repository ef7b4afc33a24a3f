INTERFACE Shelf;
VAR count := 4;
END Shelf.
