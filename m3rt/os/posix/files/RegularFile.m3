UNSAFE MODULE RegularFile;

IMPORT OSError, PosixFile, PosixHandle;
FROM PosixCall IMPORT Check;

REVEAL
  T = Public BRANDED "RegularFile.T" OBJECT
  OVERRIDES
    seek := Seek;
    flush := Flush;
    lock := Lock;
    unlock := Unlock;
  END;

PROCEDURE Seek (h: T; origin: Origin; offset: INTEGER): INTEGER
  RAISES {OSError.E} =
  BEGIN
    RETURN Check(PosixFile.Seek(h.fd, ORD(origin), offset))
  END Seek;

PROCEDURE Flush (h: T) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixFile.Sync(h.fd))
  END Flush;

PROCEDURE Lock (h: T): BOOLEAN RAISES {OSError.E} =
  BEGIN
    RETURN Check(PosixFile.Lock(h.fd)) = 1
  END Lock;

PROCEDURE Unlock (h: T) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixFile.Unlock(h.fd))
  END Unlock;

BEGIN
  FileType := PosixHandle.TypeOf(ORD(PosixFile.Kind.Regular))
END RegularFile.
