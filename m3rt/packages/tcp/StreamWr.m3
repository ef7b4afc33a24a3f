MODULE StreamWr EXPORTS StreamWr, StreamWrClass;

IMPORT WrClass;

PROCEDURE ByteCount (swr: T): LONGREAL =
  BEGIN
    WrClass.Lock(swr);
    TRY RETURN swr.offset + FLOAT(swr.cur, LONGREAL) FINALLY WrClass.Unlock(swr) END
  END ByteCount;

PROCEDURE DontOverflow (swr: T) =
  BEGIN
    IF swr.lo < LAST(INTEGER) DIV 2 THEN RETURN END;
    swr.offset := swr.offset + FLOAT(swr.lo, LONGREAL);
    DEC(swr.cur, swr.lo);
    DEC(swr.hi, swr.lo);
    swr.lo := 0
  END DontOverflow;

BEGIN
END StreamWr.
