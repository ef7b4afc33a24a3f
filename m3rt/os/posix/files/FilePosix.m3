UNSAFE MODULE FilePosix;

IMPORT File, OSError, Pipe, PosixFile, PosixHandle, Ustat;

PROCEDURE New (fd: INTEGER; ds: DirectionSet): File.T RAISES {OSError.E} =
  BEGIN
    RETURN PosixHandle.New(fd, ds)
  END New;

PROCEDURE NewPipe (fd: INTEGER; ds: DirectionSet): Pipe.T =
  BEGIN
    RETURN PosixHandle.NewPipe(fd, ds)
  END NewPipe;

PROCEDURE FileTypeFromStatbuf (READONLY statbuf: Ustat.struct_stat): File.Type =
  BEGIN
    RETURN PosixHandle.TypeOf(PosixFile.KindOf(statbuf.st_mode, statbuf.st_rdev))
  END FileTypeFromStatbuf;

BEGIN
END FilePosix.
