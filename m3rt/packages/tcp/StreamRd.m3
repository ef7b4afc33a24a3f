MODULE StreamRd EXPORTS StreamRd, StreamRdClass;

IMPORT Rd, RdClass;

PROCEDURE ByteCount (srd: T): LONGREAL =
  BEGIN
    RdClass.Lock(srd);
    TRY RETURN srd.offset + FLOAT(srd.cur, LONGREAL) FINALLY RdClass.Unlock(srd) END
  END ByteCount;

PROCEDURE DontOverflow (srd: T) =
  VAR drop := srd.lo - Rd.UnGetCapacity; (* leaves positions for the recent characters *)
  BEGIN
    IF drop < LAST(INTEGER) DIV 2 THEN RETURN END;
    srd.offset := srd.offset + FLOAT(drop, LONGREAL);
    DEC(srd.lo, drop);
    DEC(srd.cur, drop);
    DEC(srd.hi, drop);
    IF srd.Ungetlo < drop THEN srd.Ungetlo := drop; srd.Ungethi := drop END;
    DEC(srd.Ungetlo, drop);
    DEC(srd.Ungethi, drop)
  END DontOverflow;

BEGIN
END StreamRd.
