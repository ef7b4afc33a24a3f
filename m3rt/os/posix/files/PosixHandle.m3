UNSAFE MODULE PosixHandle EXPORTS PosixHandle, OSFile;

IMPORT Atom, File, OSError, OSErrorPosix, Pipe, PosixCall, PosixFile, RegularFile, Terminal,
       Word;
FROM PosixCall IMPORT Check;
FROM PosixFile IMPORT Kind;

PROCEDURE New (fd: INTEGER; ds: DirectionSet): File.T RAISES {OSError.E} =
  VAR status: PosixFile.Status;
  BEGIN
    EVAL Check(PosixFile.GetStatus(fd, status));
    CASE VAL(status.kind, Kind) OF
    | Kind.Regular => RETURN NEW(RegularFile.T, fd := fd, ds := ds)
    | Kind.Terminal => RETURN NEW(Terminal.T, fd := fd, ds := ds)
    | Kind.Directory => OSErrorPosix.Raise0(PosixFile.IsDirectory)
    | Kind.Pipe =>
    END;
    RETURN NewPipe(fd, ds)
  END New;

PROCEDURE NewPipe (fd: INTEGER; ds: DirectionSet): Pipe.T =
  BEGIN
    RETURN NEW(Pipe.T, fd := fd, ds := ds)
  END NewPipe;

PROCEDURE Open (path: TEXT; how, permissions: INTEGER): File.T RAISES {OSError.E} =
  VAR
    fd := Check(PosixFile.Open(ADR(PosixCall.String(path)[0]), how, permissions));
    ds := DirectionSet{Direction.Read};
  BEGIN
    IF Word.And(how, PosixFile.Writable) # 0 THEN ds := ds + DirectionSet{Direction.Write} END;
    TRY
      RETURN New(fd, ds)
    EXCEPT
    | OSError.E (code) => EVAL PosixFile.Close(fd); RAISE OSError.E(code)
    END
  END Open;

PROCEDURE OpenToRead (path: TEXT): File.T RAISES {OSError.E} =
  BEGIN
    RETURN Open(path, how := 0, permissions := 0)
  END OpenToRead;

PROCEDURE OpenToWrite (path: TEXT; truncate: BOOLEAN): File.T RAISES {OSError.E} =
  CONST How = PosixFile.Writable + PosixFile.Create;
  BEGIN
    RETURN Open(path, How + ORD(truncate) * PosixFile.Truncate, DefaultPermissions)
  END OpenToWrite;

PROCEDURE Same (a, b: File.T): BOOLEAN =
  BEGIN
    RETURN PosixFile.Same(a.fd, b.fd) = 1
  END Same;

PROCEDURE Inherit (fd: INTEGER; direction: Direction): File.T =
  BEGIN
    TRY
      RETURN New(fd, DirectionSet{direction})
    EXCEPT
    | OSError.E => RETURN NewPipe(-1, DirectionSet{direction})
    END
  END Inherit;

PROCEDURE StatusOf (fd: INTEGER): File.Status RAISES {OSError.E} =
  VAR status: PosixFile.Status;
  BEGIN
    EVAL Check(PosixFile.GetStatus(fd, status));
    RETURN Portable(status)
  END StatusOf;

PROCEDURE StatusAt (directory: INTEGER; path: TEXT): File.Status RAISES {OSError.E} =
  VAR status: PosixFile.Status;
  BEGIN
    EVAL Check(PosixFile.GetStatusAt(directory, ADR(PosixCall.String(path)[0]), status));
    RETURN Portable(status)
  END StatusAt;

PROCEDURE Portable (READONLY status: PosixFile.Status): File.Status =
  BEGIN
    RETURN File.Status{TypeOf(status.kind), status.modified, status.size}
  END Portable;

PROCEDURE TypeOf (kind: INTEGER): File.Type =
  CONST Names = ARRAY Kind OF TEXT{"RegularFile", "Pipe", "Terminal", "Directory"};
  BEGIN
    RETURN Atom.FromText(Names[VAL(kind, Kind)])
  END TypeOf;

BEGIN
  PosixFile.SurviveBrokenPipes();
  standard[Standard.In] := Inherit(0, Direction.Read);
  standard[Standard.Out] := Inherit(1, Direction.Write);
  standard[Standard.Error] := Inherit(2, Direction.Write)
END PosixHandle.
