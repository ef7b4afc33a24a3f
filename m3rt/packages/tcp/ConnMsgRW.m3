MODULE ConnMsgRW;

IMPORT Atom, AtomList, ConnFD, MsgRd, MsgWr, Rd, RdClass, RdWindow, Thread, Wr, WrClass, WrUnlocked;
FROM RdClass IMPORT SeekResult;
FROM Thread IMPORT Alerted;

CONST
  Capacity = 8192;
  HeaderSize = 4;
  Alignment = 8; (* a multiple of the word size, and at least "HeaderSize" *)
  Forever = -1.0D0;

TYPE Header = ARRAY [0 .. HeaderSize - 1] OF CHAR;

PROCEDURE NewBuffer (): REF ARRAY OF CHAR =
  BEGIN
    RETURN NEW(REF ARRAY OF CHAR, 2 * Alignment + Capacity)
  END NewBuffer;

PROCEDURE Start (position: CARDINAL): CARDINAL =
  (* Where a window that begins at "position" lies in the buffer. *)
  BEGIN
    RETURN Alignment + position MOD Alignment
  END Start;

(*------------------------------------------------------------ reading ---*)

TYPE
  Reader = MsgRd.T OBJECT
    fd: ConnFD.T;
    header: Header;
    headerCount: CARDINAL := 0; (* bytes that have come of the next header *)
    begun := FALSE;             (* this message has had a header *)
    last := FALSE;              (* the current fragment ends it *)
    unread: CARDINAL := 0;      (* of that fragment, still in the channel *)
  OVERRIDES
    seek := Refill;
    close := CloseReader;
    nextMsg := NextToRead;
  END;

PROCEDURE NewRd (fd: ConnFD.T): MsgRd.T =
  BEGIN
    RETURN NEW(Reader, fd := fd, buff := NewBuffer(), closed := FALSE, seekable := FALSE,
               intermittent := TRUE)
  END NewRd;

PROCEDURE Fail (reason: TEXT) RAISES {Rd.Failure} =
  BEGIN
    RAISE Rd.Failure(AtomList.List1(Atom.FromText("ConnMsgRW." & reason)))
  END Fail;

PROCEDURE ReadHeader (rd: Reader; waitFor: LONGREAL): BOOLEAN
  RAISES {Rd.Failure, Alerted, ConnFD.TimedOut} =
  (* Return FALSE if the channel ends between two messages. *)
  BEGIN
    WHILE rd.headerCount < HeaderSize DO
      WITH missing = SUBARRAY(rd.header, rd.headerCount, HeaderSize - rd.headerCount),
           n = rd.fd.get(missing, waitFor) DO
        IF n = 0 AND (rd.begun OR rd.headerCount > 0) THEN Fail("UnexpectedEOF") END;
        IF n = 0 THEN RETURN FALSE END;
        INC(rd.headerCount, n)
      END
    END;
    IF ORD(rd.header[0]) > 1 THEN Fail("ProtocolError") END;
    rd.headerCount := 0;
    rd.begun := TRUE;
    rd.last := ORD(rd.header[0]) = 1;
    rd.unread := (ORD(rd.header[1]) * 256 + ORD(rd.header[2])) * 256 + ORD(rd.header[3]);
    RETURN TRUE
  END ReadHeader;

PROCEDURE FillWindow (rd: Reader; waitFor: LONGREAL) RAISES {Rd.Failure, Alerted, ConnFD.TimedOut} =
  (* Read all that fits of the current fragment, however the channel splits it. *)
  BEGIN
    WHILE rd.unread > 0 AND rd.hi - rd.lo < Capacity DO
      WITH held = rd.hi - rd.lo,
           n = rd.fd.get(SUBARRAY(rd.buff^, rd.st + held, MIN(rd.unread, Capacity - held)), waitFor) DO
        IF n = 0 THEN Fail("UnexpectedEOF") END;
        INC(rd.hi, n);
        DEC(rd.unread, n)
      END
    END
  END FillWindow;

PROCEDURE Refill (rd: Reader; <*UNUSED*> n: CARDINAL; dontBlock: BOOLEAN): SeekResult
  RAISES {Rd.Failure, Alerted} =
  VAR waitFor := Forever;
  BEGIN
    IF dontBlock THEN waitFor := 0.0D0 END;
    rd.lo := rd.hi;
    rd.st := Start(rd.lo);
    TRY
      WHILE rd.unread = 0 DO
        IF rd.last OR NOT ReadHeader(rd, waitFor) THEN RETURN SeekResult.Eof END
      END;
      FillWindow(rd, waitFor)
    EXCEPT
    | ConnFD.TimedOut => IF rd.hi = rd.lo THEN RETURN SeekResult.WouldBlock END
    END;
    RETURN SeekResult.Ready
  END Refill;

PROCEDURE NextToRead (rd: Reader): BOOLEAN RAISES {Rd.Failure, Alerted} =
  <*FATAL ConnFD.TimedOut*>
  BEGIN
    LOCK rd DO
      RdWindow.CheckOpen(rd);
      IF rd.begun THEN
        WHILE RdWindow.Available(rd) > 0 DO rd.cur := rd.hi END;
        RdClass.Init(rd);
        rd.begun := FALSE;
        rd.last := FALSE
      END;
      IF NOT ReadHeader(rd, Forever) THEN RETURN FALSE END;
      rd.st := Start(0);
      FillWindow(rd, Forever);
      RETURN TRUE
    END
  END NextToRead;

PROCEDURE CloseReader (rd: Reader) RAISES {Rd.Failure} =
  BEGIN
    rd.fd.shutdownIn()
  END CloseReader;

(*------------------------------------------------------------ writing ---*)

TYPE
  Writer = MsgWr.T OBJECT
    fd: ConnFD.T
  OVERRIDES
    seek := MakeRoom;
    flush := Flush;
    close := CloseWriter;
    nextMsg := NextToWrite;
  END;

PROCEDURE NewWr (fd: ConnFD.T): MsgWr.T =
  BEGIN
    RETURN NEW(Writer, fd := fd, buff := NewBuffer(), st := Start(0), hi := Capacity,
               closed := FALSE, seekable := FALSE, buffered := TRUE)
  END NewWr;

PROCEDURE Send (wr: Writer; last: BOOLEAN) RAISES {Wr.Failure, Alerted} =
  VAR count := wr.cur - wr.lo;
  BEGIN
    WITH fragment = SUBARRAY(wr.buff^, wr.st - HeaderSize, HeaderSize + count) DO
      SUBARRAY(fragment, 0, HeaderSize) :=
        Header{VAL(ORD(last), CHAR), '\000', VAL(count DIV 256, CHAR), VAL(count MOD 256, CHAR)};
      IF last THEN wr.cur := 0 END;
      wr.lo := wr.cur;
      wr.hi := wr.cur + Capacity;
      wr.st := Start(wr.cur);
      wr.fd.put(fragment)
    END
  END Send;

PROCEDURE MakeRoom (wr: Writer; <*UNUSED*> n: CARDINAL) RAISES {Wr.Failure, Alerted} =
  BEGIN
    Flush(wr)
  END MakeRoom;

PROCEDURE Flush (wr: Writer) RAISES {Wr.Failure, Alerted} =
  BEGIN
    IF wr.cur > wr.lo THEN Send(wr, last := FALSE) END
  END Flush;

PROCEDURE NextToWrite (wr: Writer) RAISES {Wr.Failure, Alerted} =
  BEGIN
    LOCK wr DO WrUnlocked.CheckOpen(wr); Send(wr, last := TRUE) END
  END NextToWrite;

PROCEDURE CloseWriter (wr: Writer) RAISES {Wr.Failure, Alerted} =
  BEGIN
    Send(wr, last := TRUE);
    wr.fd.shutdownOut()
  END CloseWriter;

BEGIN
END ConnMsgRW.
