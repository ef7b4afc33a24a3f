UNSAFE MODULE File;

IMPORT OSError, PosixFile, PosixHandle;
FROM PosixCall IMPORT Check;
FROM PosixHandle IMPORT Direction;

REVEAL
  T = PosixHandle.T BRANDED "File.T" OBJECT
  OVERRIDES
    read := Read;
    write := Write;
    status := GetStatus;
    close := Close;
  END;

PROCEDURE Read (h: T; VAR b: ARRAY OF Byte; mayBlock: BOOLEAN := TRUE): INTEGER
  RAISES {OSError.E} =
  BEGIN
    <*ASSERT Direction.Read IN h.ds WITH "the file is not open for reading"*>
    IF NOT mayBlock AND Check(PosixFile.Readable(h.fd)) = 0 THEN RETURN -1 END;
    RETURN Check(PosixFile.Read(h.fd, ADR(b[0]), NUMBER(b)))
  END Read;

PROCEDURE Write (h: T; READONLY b: ARRAY OF Byte) RAISES {OSError.E} =
  VAR done := 0;
  BEGIN
    <*ASSERT Direction.Write IN h.ds WITH "the file is not open for writing"*>
    WHILE done < NUMBER(b) DO
      INC(done, Check(PosixFile.Write(h.fd, ADR(b[done]), NUMBER(b) - done)))
    END
  END Write;

PROCEDURE Close (h: T) RAISES {OSError.E} =
  VAR fd := h.fd;
  BEGIN
    h.fd := -1;
    IF fd >= 0 THEN EVAL Check(PosixFile.Close(fd)) END
  END Close;

PROCEDURE GetStatus (h: T): Status RAISES {OSError.E} =
  BEGIN
    RETURN PosixHandle.StatusOf(h.fd)
  END GetStatus;

BEGIN
END File.
