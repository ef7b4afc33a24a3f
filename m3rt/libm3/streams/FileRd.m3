UNSAFE MODULE FileRd;

IMPORT File, OSError, OSFile, Rd, RdClass, RegularFile;
FROM RdClass IMPORT SeekResult;

CONST BufferSize = 32 * 1024;

TYPE Bytes = UNTRACED REF ARRAY [0 .. LAST(INTEGER) DIV 16] OF File.Byte;

REVEAL
  T = Public BRANDED "FileRd.T" OBJECT
    file: File.T;         (* positioned at "hi" *)
    endPending := FALSE;  (* "CharsReady" met the end, which a terminal reports only once *)
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length;
    close := Close;
  END;

PROCEDURE Open (p: TEXT): T RAISES {OSError.E} =
  BEGIN
    RETURN NEW(T).init(OSFile.OpenToRead(p))
  END Open;

PROCEDURE Init (rd: T; h: File.T): T RAISES {OSError.E} =
  BEGIN
    <*ASSERT h # NIL WITH "the reader was given no file"*>
    RdClass.Init(rd);
    rd.file := h;
    rd.endPending := FALSE;
    rd.seekable := ISTYPE(h, RegularFile.T);
    rd.intermittent := NOT rd.seekable;
    IF rd.seekable THEN Move(rd, RegularFile.Origin.Current, 0) END;
    rd.closed := FALSE;
    RETURN rd
  END Init;

PROCEDURE Move (rd: T; origin: RegularFile.Origin; offset: INTEGER) RAISES {OSError.E} =
  BEGIN
    rd.cur := NARROW(rd.file, RegularFile.T).seek(origin, offset);
    rd.lo := rd.cur;
    rd.hi := rd.cur
  END Move;

PROCEDURE Seek (rd: T; n: CARDINAL; dontBlock: BOOLEAN): SeekResult RAISES {Rd.Failure} =
  VAR count: INTEGER := 0;
  BEGIN
    IF rd.buff = NIL THEN rd.buff := NEW(REF ARRAY OF CHAR, BufferSize) END;
    TRY
      IF n # rd.hi THEN Move(rd, RegularFile.Origin.Beginning, MIN(n, Length(rd))) END;
      rd.lo := rd.hi;
      rd.cur := rd.hi;
      IF NOT rd.endPending THEN
        WITH bytes = LOOPHOLE(ADR(rd.buff[0]), Bytes) DO
          count := rd.file.read(SUBARRAY(bytes^, 0, NUMBER(rd.buff^)), mayBlock := NOT dontBlock)
        END
      END
    EXCEPT
    | OSError.E (code) => RAISE Rd.Failure(code)
    END;
    rd.endPending := count = 0 AND dontBlock AND rd.intermittent;
    IF count < 0 THEN RETURN SeekResult.WouldBlock END;
    IF count = 0 THEN RETURN SeekResult.Eof END;
    INC(rd.hi, count);
    RETURN SeekResult.Ready
  END Seek;

PROCEDURE Length (rd: T): INTEGER RAISES {Rd.Failure} =
  BEGIN
    IF rd.intermittent THEN RETURN -1 END;
    TRY
      RETURN VAL(MIN(rd.file.status().size, VAL(LAST(INTEGER), LONGINT)), INTEGER)
    EXCEPT
    | OSError.E (code) => RAISE Rd.Failure(code)
    END
  END Length;

PROCEDURE Close (rd: T) RAISES {Rd.Failure} =
  BEGIN
    TRY rd.file.close() EXCEPT OSError.E (code) => RAISE Rd.Failure(code) END
  END Close;

BEGIN
END FileRd.
