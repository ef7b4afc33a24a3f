MODULE ConnRW;

IMPORT ConnFD, Rd, RdClass, StreamRd, StreamRdClass, StreamWr, StreamWrClass, Thread, Wr, WrClass;
FROM RdClass IMPORT SeekResult;

CONST BufferSize = 8192;

TYPE
  Reader = StreamRd.T OBJECT fd: ConnFD.T OVERRIDES seek := Refill; close := CloseReader END;

  Writer = StreamWr.T OBJECT
    fd: ConnFD.T
  OVERRIDES
    seek := MakeRoom;
    flush := Flush;
    close := CloseWriter;
  END;

PROCEDURE NewRd (fd: ConnFD.T): StreamRd.T =
  BEGIN
    RETURN NEW(Reader, fd := fd, buff := NEW(REF ARRAY OF CHAR, BufferSize), closed := FALSE,
               seekable := FALSE, intermittent := TRUE)
  END NewRd;

PROCEDURE Refill (rd: Reader; <*UNUSED*> n: CARDINAL; dontBlock: BOOLEAN): SeekResult
  RAISES {Rd.Failure, Thread.Alerted} =
  CONST Patience = ARRAY BOOLEAN OF LONGREAL{-1.0D0, 0.0D0};
  BEGIN
    rd.lo := rd.hi;
    TRY
      INC(rd.hi, rd.fd.get(rd.buff^, Patience[dontBlock]))
    EXCEPT
    | ConnFD.TimedOut => RETURN SeekResult.WouldBlock
    END;
    StreamRdClass.DontOverflow(rd);
    IF rd.hi = rd.lo THEN RETURN SeekResult.Eof ELSE RETURN SeekResult.Ready END
  END Refill;

PROCEDURE CloseReader (rd: Reader) RAISES {Rd.Failure} =
  BEGIN
    rd.fd.shutdownIn()
  END CloseReader;

PROCEDURE NewWr (fd: ConnFD.T): StreamWr.T =
  BEGIN
    RETURN NEW(Writer, fd := fd, buff := NEW(REF ARRAY OF CHAR, BufferSize), hi := BufferSize,
               closed := FALSE, seekable := FALSE, buffered := TRUE)
  END NewWr;

PROCEDURE MakeRoom (wr: Writer; <*UNUSED*> n: CARDINAL) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    Flush(wr)
  END MakeRoom;

PROCEDURE Flush (wr: Writer) RAISES {Wr.Failure, Thread.Alerted} =
  VAR count := wr.cur - wr.lo;
  BEGIN
    wr.lo := wr.cur;
    wr.hi := wr.cur + BufferSize;
    StreamWrClass.DontOverflow(wr);
    IF count > 0 THEN wr.fd.put(SUBARRAY(wr.buff^, 0, count)) END
  END Flush;

PROCEDURE CloseWriter (wr: Writer) RAISES {Wr.Failure} =
  BEGIN
    wr.fd.shutdownOut()
  END CloseWriter;

BEGIN
END ConnRW.
