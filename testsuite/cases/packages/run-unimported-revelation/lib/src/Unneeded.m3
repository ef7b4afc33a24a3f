MODULE Unneeded;
IMPORT IO;
BEGIN
  IO.Put("never linked\n")
END Unneeded.
