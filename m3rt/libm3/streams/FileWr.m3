UNSAFE MODULE FileWr;

IMPORT File, OSError, OSFile, RegularFile, Thread, Wr, WrClass;
FROM RegularFile IMPORT Origin;

CONST BufferSize = 32 * 1024;

TYPE Bytes = UNTRACED REF ARRAY [0 .. LAST(INTEGER) DIV 16] OF File.Byte;

REVEAL
  T = Public BRANDED "FileWr.T" OBJECT
    file: File.T; (* positioned at "lo" *)
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length;
    flush := Flush;
    close := Close;
  END;

PROCEDURE Open (p: TEXT): T RAISES {OSError.E} =
  BEGIN
    RETURN NEW(T).init(OSFile.OpenToWrite(p, truncate := TRUE))
  END Open;

PROCEDURE OpenAppend (p: TEXT): T RAISES {OSError.E} =
  VAR wr := NEW(T).init(OSFile.OpenToWrite(p, truncate := FALSE));
  BEGIN
    IF wr.seekable THEN StartWindow(wr, Move(wr, Origin.End, 0)) END;
    RETURN wr
  END OpenAppend;

PROCEDURE Init (wr: T; h: File.T; buffered: BOOLEAN := TRUE): T RAISES {OSError.E} =
  BEGIN
    <*ASSERT h # NIL WITH "the writer was given no file"*>
    wr.file := h;
    wr.seekable := ISTYPE(h, RegularFile.T);
    wr.buffered := buffered OR wr.seekable;
    IF wr.seekable THEN StartWindow(wr, Move(wr, Origin.Current, 0)) ELSE StartWindow(wr, 0) END;
    wr.closed := FALSE;
    RETURN wr
  END Init;

PROCEDURE Move (wr: T; origin: Origin; offset: INTEGER): INTEGER RAISES {OSError.E} =
  BEGIN
    RETURN NARROW(wr.file, RegularFile.T).seek(origin, offset)
  END Move;

PROCEDURE StartWindow (wr: T; index: CARDINAL) =
  BEGIN
    wr.st := 0;
    wr.lo := index;
    wr.cur := index;
    wr.hi := index;
    IF wr.buff # NIL THEN INC(wr.hi, NUMBER(wr.buff^)) END
  END StartWindow;

PROCEDURE Seek (wr: T; n: CARDINAL) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    wr.flush();
    IF wr.buff = NIL THEN wr.buff := NEW(REF ARRAY OF CHAR, BufferSize) END;
    TRY
      IF n # wr.cur THEN n := Move(wr, Origin.Beginning, MIN(n, Length(wr))) END
    EXCEPT
    | OSError.E (code) => RAISE Wr.Failure(code)
    END;
    StartWindow(wr, n)
  END Seek;

PROCEDURE Flush (wr: T) RAISES {Wr.Failure} =
  BEGIN
    IF wr.cur = wr.lo THEN RETURN END;
    TRY
      WITH chars = SUBARRAY(wr.buff^, wr.st, wr.cur - wr.lo) DO
        wr.file.write(SUBARRAY(LOOPHOLE(ADR(chars[0]), Bytes)^, 0, NUMBER(chars)))
      END
    EXCEPT
    | OSError.E (code) =>
        IF wr.seekable THEN DropWritten(wr) END;
        RAISE Wr.Failure(code)
    END;
    StartWindow(wr, wr.cur)
  END Flush;

PROCEDURE DropWritten (wr: T) =
  (* A disk that fills up takes part of the buffer, which a later flush must not repeat. *)
  BEGIN
    TRY
      WITH reached = Move(wr, Origin.Current, 0) DO
        IF wr.lo < reached AND reached <= wr.cur THEN
          INC(wr.st, reached - wr.lo);
          wr.lo := reached
        END
      END
    EXCEPT
    | OSError.E => (* the failure to write is the one to report *)
    END
  END DropWritten;

PROCEDURE Length (wr: T): CARDINAL RAISES {Wr.Failure} =
  BEGIN
    IF NOT wr.seekable THEN RETURN wr.cur END;
    TRY
      RETURN MAX(wr.cur, VAL(MIN(wr.file.status().size, VAL(LAST(INTEGER), LONGINT)), INTEGER))
    EXCEPT
    | OSError.E (code) => RAISE Wr.Failure(code)
    END
  END Length;

PROCEDURE Close (wr: T) RAISES {Wr.Failure} =
  BEGIN
    TRY wr.file.close() EXCEPT OSError.E (code) => RAISE Wr.Failure(code) END
  END Close;

BEGIN
END FileWr.
