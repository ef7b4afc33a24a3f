MODULE Wr EXPORTS Wr, WrClass;

IMPORT RTMutex, Thread, WrUnlocked;
FROM Thread IMPORT Alerted;

<*INLINE*> PROCEDURE PutChar (wr: T; ch: CHAR) RAISES {Failure, Alerted} =
  BEGIN
    IF wr.cur < wr.hi AND wr.buffered AND RTMutex.IsNeedless(wr) THEN
      wr.buff[wr.st + wr.cur - wr.lo] := ch;
      INC(wr.cur)
    ELSE
      LockedPutChar(wr, ch)
    END
  END PutChar;

<*COLD*> PROCEDURE LockedPutChar (wr: T; ch: CHAR) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.PutChar(wr, ch) END
  END LockedPutChar;

PROCEDURE PutText (wr: T; t: TEXT) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.PutText(wr, t) END
  END PutText;

PROCEDURE PutString (wr: T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.PutString(wr, a) END
  END PutString;

PROCEDURE PutWideChar (wr: T; ch: WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    PutWideString(wr, ARRAY OF WIDECHAR{ch})
  END PutWideChar;

PROCEDURE PutWideText (wr: T; t: TEXT) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.PutWideText(wr, t) END
  END PutWideText;

PROCEDURE PutWideString (wr: T; READONLY a: ARRAY OF WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.PutWideString(wr, a) END
  END PutWideString;

PROCEDURE Seek (wr: T; n: CARDINAL) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.Seek(wr, n) END
  END Seek;

PROCEDURE Flush (wr: T) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.Flush(wr) END
  END Flush;

PROCEDURE Close (wr: T) RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.Close(wr) END
  END Close;

PROCEDURE Length (wr: T): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    LOCK wr DO RETURN WrUnlocked.Length(wr) END
  END Length;

PROCEDURE Index (wr: T): CARDINAL =
  BEGIN
    LOCK wr DO WrUnlocked.CheckOpen(wr); RETURN wr.cur END
  END Index;

PROCEDURE Seekable (wr: T): BOOLEAN =
  BEGIN
    LOCK wr DO RETURN wr.seekable END
  END Seekable;

PROCEDURE Buffered (wr: T): BOOLEAN =
  BEGIN
    LOCK wr DO RETURN wr.buffered END
  END Buffered;

PROCEDURE Closed (wr: T): BOOLEAN =
  BEGIN
    LOCK wr DO RETURN wr.closed END
  END Closed;

PROCEDURE Lock (wr: T) =
  BEGIN
    Thread.Acquire(wr)
  END Lock;

PROCEDURE Unlock (wr: T) =
  BEGIN
    Thread.Release(wr)
  END Unlock;

PROCEDURE PutStringDefault (wr: T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted} =
  VAR done: CARDINAL := 0;
  BEGIN
    WHILE done < NUMBER(a) DO
      WITH n = MIN(NUMBER(a) - done, WrUnlocked.Room(wr)) DO
        SUBARRAY(wr.buff^, wr.st + wr.cur - wr.lo, n) := SUBARRAY(a, done, n);
        INC(wr.cur, n);
        INC(done, n)
      END
    END
  END PutStringDefault;

PROCEDURE LengthDefault (wr: T): CARDINAL =
  BEGIN
    RETURN wr.cur
  END LengthDefault;

PROCEDURE FlushDefault (<*UNUSED*> wr: T) =
  BEGIN
  END FlushDefault;

PROCEDURE CloseDefault (<*UNUSED*> wr: T) =
  BEGIN
  END CloseDefault;

BEGIN
END Wr.
