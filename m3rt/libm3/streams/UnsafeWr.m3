MODULE UnsafeWr;

IMPORT Convert, Wr, WrUnlocked;
FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure;

<*FATAL Convert.Failed*> (* every buffer here is large enough *)

CONST FloatWidth = 320; (* of the largest LONGREAL, apart from its fraction *)

PROCEDURE FastPutChar (wr: Wr.T; ch: CHAR) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.PutChar(wr, ch)
  END FastPutChar;

PROCEDURE FastPutText (wr: Wr.T; t: TEXT) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.PutText(wr, t)
  END FastPutText;

PROCEDURE FastPutString (wr: Wr.T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.PutString(wr, a)
  END FastPutString;

PROCEDURE FastPutWideChar (wr: Wr.T; ch: WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.PutWideString(wr, ARRAY OF WIDECHAR{ch})
  END FastPutWideChar;

PROCEDURE FastPutWideText (wr: Wr.T; t: TEXT) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.PutWideText(wr, t)
  END FastPutWideText;

PROCEDURE FastPutWideString (wr: Wr.T; READONLY a: ARRAY OF WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.PutWideString(wr, a)
  END FastPutWideString;

PROCEDURE FastSeek (wr: Wr.T; n: CARDINAL) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.Seek(wr, n)
  END FastSeek;

PROCEDURE FastFlush (wr: Wr.T) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.Flush(wr)
  END FastFlush;

PROCEDURE FastClose (wr: Wr.T) RAISES {Failure, Alerted} =
  BEGIN
    WrUnlocked.Close(wr)
  END FastClose;

PROCEDURE FastLength (wr: Wr.T): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    RETURN WrUnlocked.Length(wr)
  END FastLength;

PROCEDURE FastPutInt (wr: Wr.T; n: INTEGER; base: Convert.Base := 10) RAISES {Failure, Alerted} =
  VAR digits: ARRAY [0 .. BITSIZE(INTEGER)] OF CHAR;
  BEGIN
    WrUnlocked.PutString(wr, SUBARRAY(digits, 0, Convert.FromInt(digits, n, base)))
  END FastPutInt;

PROCEDURE FastPutReal (wr: Wr.T; r: REAL; precision: CARDINAL := 6; style := Convert.Style.Mix)
  RAISES {Failure, Alerted} =
  BEGIN
    WITH digits = NEW(REF ARRAY OF CHAR, FloatWidth + precision)^ DO
      FastPutString(wr, SUBARRAY(digits, 0, Convert.FromFloat(digits, r, precision, style)))
    END
  END FastPutReal;

PROCEDURE FastPutLongReal (wr: Wr.T; r: LONGREAL; precision: CARDINAL := 6;
                           style := Convert.Style.Mix) RAISES {Failure, Alerted} =
  BEGIN
    WITH digits = NEW(REF ARRAY OF CHAR, FloatWidth + precision)^ DO
      FastPutString(wr, SUBARRAY(digits, 0, Convert.FromLongFloat(digits, r, precision, style)))
    END
  END FastPutLongReal;

BEGIN
END UnsafeWr.
