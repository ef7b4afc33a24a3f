MODULE Early;
IMPORT IO;
BEGIN
  IO.Put("early\n");
  INC(level) (* TRAP *)
END Early.
