MODULE RdWindow;

IMPORT RdClass;
FROM Rd IMPORT Failure, T, UnGetCapacity;
FROM RdClass IMPORT SeekResult;
FROM Thread IMPORT Alerted;

REVEAL RdClass.Private = MUTEX BRANDED "RdClass.Private" OBJECT END;

PROCEDURE CheckOpen (rd: T) =
  BEGIN
    <*ASSERT NOT rd.closed WITH "the reader is closed"*>
  END CheckOpen;

(*------------------------------------------------- recent characters ---*)

PROCEDURE Replaying (rd: T): BOOLEAN =
  BEGIN
    RETURN rd.buff = rd.Ungetbuff AND rd.buff # NIL
  END Replaying;

PROCEDURE Remember (rd: T; READONLY chars: ARRAY OF CHAR; start: CARDINAL) =
  (* Make the recent characters end with "chars", which began at position "start". *)
  VAR
    fresh := MIN(NUMBER(chars), UnGetCapacity);
    kept := 0;
  BEGIN
    IF fresh = 0 THEN RETURN END;
    IF rd.Ungetbuff = NIL THEN rd.Ungetbuff := NEW(REF ARRAY OF CHAR, UnGetCapacity) END;
    IF rd.Ungetlo < start AND start <= rd.Ungethi THEN
      kept := MIN(UnGetCapacity - fresh, start - rd.Ungetlo);
      SUBARRAY(rd.Ungetbuff^, 0, kept) := SUBARRAY(rd.Ungetbuff^, start - kept - rd.Ungetlo, kept)
    END;
    SUBARRAY(rd.Ungetbuff^, kept, fresh) := SUBARRAY(chars, NUMBER(chars) - fresh, fresh);
    rd.Ungethi := start + NUMBER(chars);
    rd.Ungetlo := rd.Ungethi - fresh - kept
  END Remember;

PROCEDURE RememberWindow (rd: T) =
  BEGIN
    IF rd.lo < rd.cur AND rd.cur <= rd.hi AND rd.buff # NIL THEN
      Remember(rd, SUBARRAY(rd.buff^, rd.st, rd.cur - rd.lo), rd.lo)
    END
  END RememberWindow;

PROCEDURE Replay (rd: T) =
  (* Put the recent characters, which must reach up to the window, in its place. *)
  BEGIN
    rd.Waitingbuff := rd.buff;
    rd.Waitingst := rd.st;
    rd.Waitinglo := rd.lo;
    rd.Waitinghi := rd.hi;
    rd.buff := rd.Ungetbuff;
    rd.st := rd.Ungetst;
    rd.hi := rd.lo;
    rd.lo := rd.Ungetlo
  END Replay;

PROCEDURE Restore (rd: T) =
  BEGIN
    IF Replaying(rd) THEN
      rd.buff := rd.Waitingbuff;
      rd.st := rd.Waitingst;
      rd.lo := rd.Waitinglo;
      rd.hi := rd.Waitinghi;
      rd.cur := rd.lo;
      rd.Waitingbuff := NIL
    END
  END Restore;

PROCEDURE Back (rd: T; n: CARDINAL): CARDINAL =
  VAR
    from := rd.cur;
    goal := MAX(from - n, 0);
  BEGIN
    CheckOpen(rd);
    IF goal < rd.lo AND NOT Replaying(rd) AND rd.Ungetlo < rd.lo AND rd.lo <= rd.Ungethi THEN
      Replay(rd)
    END;
    rd.cur := MAX(goal, rd.lo);
    IF goal < rd.cur AND rd.seekable THEN
      TRY
        Seek(rd, goal)
      EXCEPT
      | Failure, Alerted => (* the result tells how far it got *)
      END
    END;
    RETURN MAX(from - rd.cur, 0)
  END Back;

(*------------------------------------------------ calling the class ---*)

PROCEDURE Advance (rd: T; dontBlock: BOOLEAN): SeekResult RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(rd);
    IF Replaying(rd) THEN
      Restore(rd);
      IF rd.cur < rd.hi THEN RETURN SeekResult.Ready END
    END;
    RememberWindow(rd);
    RETURN rd.seek(rd.cur, dontBlock)
  END Advance;

PROCEDURE Available (rd: T): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    WHILE rd.cur >= rd.hi DO
      IF Advance(rd, dontBlock := FALSE) = SeekResult.Eof THEN RETURN 0 END
    END;
    RETURN rd.hi - rd.cur
  END Available;

PROCEDURE Read (rd: T; VAR str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted} =
  VAR taken := 0;
  BEGIN
    CheckOpen(rd);
    IF NUMBER(str) <= rd.hi - rd.cur OR Replaying(rd) THEN
      taken := MIN(NUMBER(str), rd.hi - rd.cur);
      IF taken > 0 THEN
        SUBARRAY(str, 0, taken) := SUBARRAY(rd.buff^, rd.st + rd.cur - rd.lo, taken);
        INC(rd.cur, taken)
      END;
      IF taken = NUMBER(str) THEN RETURN taken END;
      Restore(rd)
    END;
    RememberWindow(rd);
    WITH rest = SUBARRAY(str, taken, NUMBER(str) - taken), n = rd.getSub(rest) DO
      (* The method may have gone around the window. *)
      IF n <= rd.cur THEN Remember(rd, SUBARRAY(rest, 0, n), rd.cur - n) END;
      RETURN taken + n
    END
  END Read;

PROCEDURE Length (rd: T): INTEGER RAISES {Failure, Alerted} =
  VAR index := rd.cur;
  BEGIN
    CheckOpen(rd);
    IF NOT Replaying(rd) THEN RETURN rd.length() END;
    Restore(rd);
    TRY RETURN rd.length() FINALLY Replay(rd); rd.cur := index END
  END Length;

PROCEDURE Seek (rd: T; n: CARDINAL) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(rd);
    <*ASSERT rd.seekable WITH "the reader is not seekable"*>
    Restore(rd);
    IF rd.lo <= n AND n <= rd.hi THEN
      rd.cur := n
    ELSE
      rd.Ungethi := rd.Ungetlo;
      EVAL rd.seek(n, FALSE)
    END
  END Seek;

PROCEDURE Close (rd: T) RAISES {Failure, Alerted} =
  BEGIN
    IF rd.closed THEN RETURN END;
    Restore(rd);
    TRY
      rd.close()
    FINALLY
      rd.closed := TRUE;
      rd.buff := NIL;
      rd.lo := rd.hi;
      rd.cur := rd.hi;
      rd.Ungethi := rd.Ungetlo
    END
  END Close;

BEGIN
END RdWindow.
