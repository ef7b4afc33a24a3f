MODULE AutoFlushWr;

IMPORT AtomList, Thread, Time, Wr, WrClass;
FROM Thread IMPORT Alerted;

CONST
  BufferSize = 1024;
  DefaultPeriod = 0.1D0;
  ShortestPeriod = 0.001D0;

REVEAL
  WrClass.Private <: MUTEX;

  T = Public BRANDED "AutoFlushWr.T" OBJECT
    child: Wr.T;
    flusher: Flusher;
    failed := FALSE; (* the flusher met "failure", and no client has heard of it *)
    failure: AtomList.T := NIL;
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length;
    flush := Flush;
    close := Close;
  END;

TYPE Flusher = Thread.Closure OBJECT wr: T; period: Time.T OVERRIDES apply := KeepFlushing END;

PROCEDURE Init (wr: T; ch: Wr.T; p: Time.T := -1.0D0): T =
  BEGIN
    IF p < 0.0D0 THEN p := DefaultPeriod END;
    LOCK wr DO
      wr.child := ch;
      wr.buff := NEW(REF ARRAY OF CHAR, BufferSize);
      wr.closed := FALSE;
      wr.failed := FALSE;
      wr.buffered := TRUE;
      wr.seekable := Wr.Seekable(ch);
      StartWindow(wr, Wr.Index(ch));
      wr.flusher := NEW(Flusher, wr := wr, period := MAX(p, ShortestPeriod));
      EVAL Thread.Fork(wr.flusher)
    END;
    RETURN wr
  END Init;

PROCEDURE KeepFlushing (self: Flusher): REFANY =
  <*FATAL Alerted*> (* nobody knows this thread *)
  VAR wr := self.wr;
  BEGIN
    LOOP
      Thread.Pause(self.period);
      LOCK wr DO
        IF wr.flusher # self THEN RETURN NIL END;
        TRY
          Flush(wr)
        EXCEPT
        | Wr.Failure (code) => wr.failed := TRUE; wr.failure := code
        END
      END
    END
  END KeepFlushing;

PROCEDURE StartWindow (wr: T; index: CARDINAL) =
  BEGIN
    wr.lo := index;
    wr.cur := index;
    wr.hi := index + BufferSize
  END StartWindow;

PROCEDURE Forward (wr: T) RAISES {Wr.Failure, Alerted} =
  VAR count := wr.cur - wr.lo;
  BEGIN
    IF wr.failed THEN wr.failed := FALSE; RAISE Wr.Failure(wr.failure) END;
    (* First, since a child that fails may have taken some, which must not be repeated. *)
    StartWindow(wr, wr.cur);
    Wr.PutString(wr.child, SUBARRAY(wr.buff^, 0, count))
  END Forward;

PROCEDURE Seek (wr: T; n: CARDINAL) RAISES {Wr.Failure, Alerted} =
  BEGIN
    Forward(wr);
    IF n # wr.cur THEN
      Wr.Seek(wr.child, n);
      StartWindow(wr, Wr.Index(wr.child))
    END
  END Seek;

PROCEDURE Length (wr: T): CARDINAL RAISES {Wr.Failure, Alerted} =
  BEGIN
    RETURN MAX(wr.cur, Wr.Length(wr.child))
  END Length;

PROCEDURE Flush (wr: T) RAISES {Wr.Failure, Alerted} =
  BEGIN
    Forward(wr);
    Wr.Flush(wr.child)
  END Flush;

PROCEDURE Close (wr: T) RAISES {Wr.Failure, Alerted} =
  BEGIN
    wr.flusher := NIL;
    Wr.Close(wr.child)
  END Close;

BEGIN
END AutoFlushWr.
