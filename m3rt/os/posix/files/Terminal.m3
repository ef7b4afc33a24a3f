UNSAFE MODULE Terminal;

IMPORT File, PosixFile, PosixHandle;

REVEAL T = File.T BRANDED "Terminal.T" OBJECT END;

BEGIN
  FileType := PosixHandle.TypeOf(ORD(PosixFile.Kind.Terminal))
END Terminal.
