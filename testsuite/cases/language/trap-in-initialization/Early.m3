MODULE Early;
IMPORT IO;
BEGIN
  IO.Put("early\n");
  INC(level) (* TRAP value out of range: 2 is not in [0 .. 1] *)
END Early.
