MODULE Zebra;
IMPORT IO;
BEGIN IO.Put("zebra\n"); state := "ready"
END Zebra.
