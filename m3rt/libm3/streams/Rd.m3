MODULE Rd EXPORTS Rd, RdClass, UnsafeRd;
(* The operations that take characters one by one or as they come. "RdText"
   has those that gather texts and lines. *)

IMPORT RTMutex, RdWindow, Thread;
FROM Thread IMPORT Alerted;

(*----------------------------------------------------------- UnsafeRd ---*)

PROCEDURE FastEOF (rd: T): BOOLEAN RAISES {Failure, Alerted} =
  BEGIN
    RETURN rd.cur >= rd.hi AND NOT Refill(rd)
  END FastEOF;

<*COLD*> PROCEDURE Refill (rd: T): BOOLEAN RAISES {Failure, Alerted} =
  BEGIN
    RETURN RdWindow.Available(rd) > 0
  END Refill;

PROCEDURE FastGetChar (rd: T): CHAR RAISES {EndOfFile, Failure, Alerted} =
  BEGIN
    IF FastEOF(rd) THEN RAISE EndOfFile END;
    RETURN Take(rd)
  END FastGetChar;

<*INLINE*> PROCEDURE Take (rd: T): CHAR =
  (* The next character, which is in the buffer. *)
  VAR ch := rd.buff[rd.st + rd.cur - rd.lo];
  BEGIN
    INC(rd.cur);
    RETURN ch
  END Take;

PROCEDURE FastGetWideChar (rd: T): WIDECHAR RAISES {EndOfFile, Failure, Alerted} =
  VAR code: CARDINAL := ORD(FastGetChar(rd));
  BEGIN
    IF NOT FastEOF(rd) THEN INC(code, 256 * ORD(FastGetChar(rd))) END;
    RETURN VAL(code, WIDECHAR)
  END FastGetWideChar;

PROCEDURE FastGetWideSub (rd: T; VAR str: ARRAY OF WIDECHAR): CARDINAL RAISES {Failure, Alerted} =
  <*FATAL EndOfFile*>
  BEGIN
    RdWindow.CheckOpen(rd);
    FOR i := 0 TO LAST(str) DO
      IF FastEOF(rd) THEN RETURN i END;
      str[i] := FastGetWideChar(rd)
    END;
    RETURN NUMBER(str)
  END FastGetWideSub;

PROCEDURE FastUnGetChar (rd: T) =
  BEGIN
    IF rd.cur > rd.lo THEN
      DEC(rd.cur)
    ELSIF RdWindow.Back(rd, 1) = 0 THEN
      <*ASSERT rd.cur = 0 WITH "the reader cannot go back any further"*>
    END
  END FastUnGetChar;

PROCEDURE FastCharsReady (rd: T): CARDINAL RAISES {Failure} =
  BEGIN
    IF rd.cur >= rd.hi THEN
      TRY
        IF RdWindow.Advance(rd, dontBlock := TRUE) = SeekResult.Eof THEN RETURN 1 END
      EXCEPT
      | Alerted => Thread.Alert(Thread.Self()) (* leave it for the next wait *)
      END
    END;
    RETURN rd.hi - rd.cur
  END FastCharsReady;

PROCEDURE FastGetSub (rd: T; VAR str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    RETURN RdWindow.Read(rd, str)
  END FastGetSub;

PROCEDURE FastUnGetCharMulti (rd: T; n: UnGetCount := 1): CARDINAL =
  BEGIN
    RETURN RdWindow.Back(rd, n)
  END FastUnGetCharMulti;

PROCEDURE FastLength (rd: T): INTEGER RAISES {Failure, Alerted} =
  BEGIN
    RETURN RdWindow.Length(rd)
  END FastLength;

PROCEDURE FastIndex (rd: T): CARDINAL =
  BEGIN
    RdWindow.CheckOpen(rd);
    RETURN rd.cur
  END FastIndex;

PROCEDURE FastIntermittent (rd: T): BOOLEAN =
  BEGIN
    RETURN rd.intermittent
  END FastIntermittent;

PROCEDURE FastSeekable (rd: T): BOOLEAN =
  BEGIN
    RETURN rd.seekable
  END FastSeekable;

PROCEDURE FastClosed (rd: T): BOOLEAN =
  BEGIN
    RETURN rd.closed
  END FastClosed;

PROCEDURE FastClose (rd: T) RAISES {Failure, Alerted} =
  BEGIN
    RdWindow.Close(rd)
  END FastClose;

(*----------------------------------------------------------------- Rd ---*)

<*INLINE*> PROCEDURE GetChar (rd: T): CHAR RAISES {EndOfFile, Failure, Alerted} =
  BEGIN
    IF rd.cur < rd.hi AND RTMutex.IsNeedless(rd) THEN RETURN Take(rd) END;
    RETURN LockedGetChar(rd)
  END GetChar;

<*COLD*> PROCEDURE LockedGetChar (rd: T): CHAR RAISES {EndOfFile, Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastGetChar(rd) END
  END LockedGetChar;

PROCEDURE GetWideChar (rd: T): WIDECHAR RAISES {EndOfFile, Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastGetWideChar(rd) END
  END GetWideChar;

PROCEDURE GetSub (rd: T; VAR str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastGetSub(rd, str) END
  END GetSub;

PROCEDURE GetWideSub (rd: T; VAR str: ARRAY OF WIDECHAR): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastGetWideSub(rd, str) END
  END GetWideSub;

<*INLINE*> PROCEDURE EOF (rd: T): BOOLEAN RAISES {Failure, Alerted} =
  BEGIN
    RETURN NOT (rd.cur < rd.hi AND RTMutex.IsNeedless(rd)) AND LockedEOF(rd)
  END EOF;

<*COLD*> PROCEDURE LockedEOF (rd: T): BOOLEAN RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastEOF(rd) END
  END LockedEOF;

PROCEDURE UnGetChar (rd: T) =
  BEGIN
    LOCK rd DO FastUnGetChar(rd) END
  END UnGetChar;

PROCEDURE UnGetCharMulti (rd: T; n: UnGetCount := 1): CARDINAL =
  BEGIN
    LOCK rd DO RETURN FastUnGetCharMulti(rd, n) END
  END UnGetCharMulti;

PROCEDURE CharsReady (rd: T): CARDINAL RAISES {Failure} =
  BEGIN
    LOCK rd DO RETURN FastCharsReady(rd) END
  END CharsReady;

PROCEDURE Seek (rd: T; n: CARDINAL) RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RdWindow.Seek(rd, n) END
  END Seek;

PROCEDURE Close (rd: T) RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO FastClose(rd) END
  END Close;

PROCEDURE Index (rd: T): CARDINAL =
  BEGIN
    LOCK rd DO RETURN FastIndex(rd) END
  END Index;

PROCEDURE Length (rd: T): INTEGER RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN FastLength(rd) END
  END Length;

PROCEDURE Intermittent (rd: T): BOOLEAN =
  BEGIN
    LOCK rd DO RETURN rd.intermittent END
  END Intermittent;

PROCEDURE Seekable (rd: T): BOOLEAN =
  BEGIN
    LOCK rd DO RETURN rd.seekable END
  END Seekable;

PROCEDURE Closed (rd: T): BOOLEAN =
  BEGIN
    LOCK rd DO RETURN rd.closed END
  END Closed;

(*------------------------------------------------------------ RdClass ---*)

PROCEDURE Init (rd: T) =
  BEGIN
    RdWindow.Restore(rd);
    rd.st := 0;
    rd.lo := 0;
    rd.hi := 0;
    rd.cur := 0;
    rd.Ungetlo := 0;
    rd.Ungethi := 0
  END Init;

PROCEDURE Lock (rd: T) =
  BEGIN
    Thread.Acquire(rd)
  END Lock;

PROCEDURE Unlock (rd: T) =
  BEGIN
    Thread.Release(rd)
  END Unlock;

PROCEDURE GetSubDefault (rd: T; VAR str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted} =
  VAR done: CARDINAL := 0;
  BEGIN
    WHILE done < NUMBER(str) AND NOT FastEOF(rd) DO
      WITH n = MIN(NUMBER(str) - done, rd.hi - rd.cur) DO
        SUBARRAY(str, done, n) := SUBARRAY(rd.buff^, rd.st + rd.cur - rd.lo, n);
        INC(rd.cur, n);
        INC(done, n)
      END
    END;
    RETURN done
  END GetSubDefault;

PROCEDURE LengthDefault (rd: T): INTEGER =
  BEGIN
    <*ASSERT rd.intermittent WITH "the reader's class has no length method"*>
    RETURN -1
  END LengthDefault;

PROCEDURE CloseDefault (<*UNUSED*> rd: T) =
  BEGIN
  END CloseDefault;

BEGIN
END Rd.
