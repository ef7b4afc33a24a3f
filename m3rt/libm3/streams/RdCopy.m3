MODULE RdCopy;

IMPORT Rd, RdClass, RdWindow, Thread, Wr, WrClass, WrUnlocked;

PROCEDURE ToWriter (rd: Rd.T; wr: Wr.T; length: CARDINAL := LAST(CARDINAL)): CARDINAL
  RAISES {Rd.Failure, Wr.Failure, Thread.Alerted} =
  <*FATAL ANY*>

  PROCEDURE Put (READONLY a: ARRAY OF CHAR) RAISES {Wr.Failure, Thread.Alerted} =
    BEGIN
      Wr.PutString(wr, a)
    END Put;

  BEGIN
    RETURN ToProc(rd, Put, length)
  END ToWriter;

PROCEDURE ToProc (rd: Rd.T; proc: PROCEDURE (READONLY a: ARRAY OF CHAR) RAISES ANY;
                  length: CARDINAL := LAST(CARDINAL)): CARDINAL RAISES ANY =
  VAR done: CARDINAL := 0;
  BEGIN
    LOCK rd DO
      WHILE done < length AND RdWindow.Available(rd) > 0 DO
        WITH n = MIN(rd.hi - rd.cur, length - done) DO
          proc(SUBARRAY(rd.buff^, rd.st + rd.cur - rd.lo, n));
          INC(rd.cur, n);
          INC(done, n)
        END
      END
    END;
    RETURN done
  END ToProc;

PROCEDURE FromProc (wr: Wr.T; proc: PROCEDURE (VAR a: ARRAY OF CHAR): CARDINAL RAISES ANY;
                    length: CARDINAL := LAST(CARDINAL)): CARDINAL RAISES ANY =
  VAR
    piece: ARRAY [0 .. 4095] OF CHAR;
    done: CARDINAL := 0;
  BEGIN
    LOCK wr DO
      WHILE done < length DO
        WITH wanted = MIN(NUMBER(piece), length - done), n = proc(SUBARRAY(piece, 0, wanted)) DO
          WrUnlocked.PutString(wr, SUBARRAY(piece, 0, n));
          INC(done, n);
          IF n < wanted THEN EXIT END
        END
      END
    END;
    RETURN done
  END FromProc;

BEGIN
END RdCopy.
