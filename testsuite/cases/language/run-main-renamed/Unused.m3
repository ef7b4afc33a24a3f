MODULE Unused;
IMPORT IO, Missing;
BEGIN IO.Put(1 +)
END Unused.
