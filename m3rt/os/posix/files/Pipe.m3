UNSAFE MODULE Pipe;

IMPORT File, OSError, PosixCall, PosixFile, PosixHandle;
FROM PosixHandle IMPORT Direction, DirectionSet;

REVEAL T = File.T BRANDED "Pipe.T" OBJECT END;

PROCEDURE Open (VAR hr, hw: T) RAISES {OSError.E} =
  VAR reading, writing: INTEGER;
  BEGIN
    EVAL PosixCall.Check(PosixFile.OpenPipe(reading, writing));
    hr := PosixHandle.NewPipe(reading, DirectionSet{Direction.Read});
    hw := PosixHandle.NewPipe(writing, DirectionSet{Direction.Write})
  END Open;

BEGIN
  FileType := PosixHandle.TypeOf(ORD(PosixFile.Kind.Pipe))
END Pipe.
