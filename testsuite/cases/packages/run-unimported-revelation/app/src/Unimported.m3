MODULE Unimported;
IMPORT IO;
BEGIN
  IO.Put("own module\n")
END Unimported.
