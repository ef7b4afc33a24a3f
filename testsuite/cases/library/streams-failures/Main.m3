(* Full disks, closed pipes, signals and short transfers: each is reported or overcome. *)
MODULE Main;

IMPORT AtomList, FS, FilePosix, FileRd, FileWr, Fmt, Hardship, IO, OSErrorPosix, Pipe, Rd,
       RuntimeError, Text, Thread, Uerror, Unix, Wr;

<*FATAL ANY*>

PROCEDURE Report (what: TEXT; code: AtomList.T; errno: INTEGER) =
  BEGIN
    <*ASSERT code.head = OSErrorPosix.ErrnoAtom(errno)*>
    <*ASSERT OSErrorPosix.AtomToErrno(code.head) = errno*>
    IO.Put(what & " fails\n")
  END Report;

PROCEDURE FullDisk () =
  VAR wr := FileWr.Open("/dev/full");
  BEGIN
    Wr.PutText(wr, "buffered");
    TRY Wr.Flush(wr) EXCEPT Wr.Failure (code) => Report("flush", code, Uerror.ENOSPC) END;
    TRY IO.Put("more", wr) EXCEPT RuntimeError.E => IO.Put("IO.Put fails\n") END;
    TRY Wr.Close(wr) EXCEPT Wr.Failure (code) => Report("close", code, Uerror.ENOSPC) END;
    <*ASSERT Wr.Closed(wr)*>
  END FullDisk;

PROCEDURE RoomAgain () =
  CONST Name = "limited.tmp";
  VAR
    wr := FileWr.Open(Name);
    failure: AtomList.T := NIL;
  BEGIN
    Wr.PutText(wr, "0123456789");
    Hardship.LimitFiles(4);
    TRY Wr.Flush(wr) EXCEPT Wr.Failure (code) => failure := code END;
    Hardship.LimitFiles(-1);
    Report("short write", failure, Uerror.EFBIG);
    Wr.PutText(wr, "abc\n");
    Wr.Close(wr);
    IO.Put(Rd.GetText(FileRd.Open(Name), 99));
    FS.DeleteFile(Name)
  END RoomAgain;

PROCEDURE ClosedPipe () =
  VAR
    hr, hw: Pipe.T;
    rd: Rd.T;
  BEGIN
    Pipe.Open(hr, hw);
    rd := NEW(FileRd.T).init(hr);
    hr.close();
    TRY EVAL Rd.GetChar(rd) EXCEPT Rd.Failure (code) => Report("read", code, Uerror.EBADF) END;
    TRY
      Wr.PutChar(NEW(FileWr.T).init(hw, buffered := FALSE), 'x')
    EXCEPT
    | Wr.Failure (code) => Report("pipe", code, Uerror.EPIPE)
    END
  END ClosedPipe;

TYPE Dawdler = Thread.Closure OBJECT rd: Rd.T; wr: Wr.T OVERRIDES apply := Relay END;

PROCEDURE Relay (self: Dawdler): REFANY =
  (* Late to read and late to answer, so that the main thread waits for both. *)
  BEGIN
    Thread.Pause(0.05D0);
    WITH all = Rd.GetText(self.rd, LAST(CARDINAL)) DO
      Thread.Pause(0.05D0);
      Wr.PutText(self.wr, all)
    END;
    Wr.Close(self.wr);
    RETURN NIL
  END Relay;

PROCEDURE RoundTrip (flags: INTEGER) =
  VAR
    outR, outW, backR, backW: Pipe.T;
    message := "";
  BEGIN
    FOR i := 1 TO 300 DO message := message & Fmt.Pad(Fmt.Int(i), 1000) END;
    Pipe.Open(outR, outW);
    Pipe.Open(backR, backW);
    <*ASSERT Unix.fcntl(NARROW(outW, FilePosix.T).fd, Unix.F_SETFL, flags) = 0*>
    <*ASSERT Unix.fcntl(NARROW(backR, FilePosix.T).fd, Unix.F_SETFL, flags) = 0*>
    EVAL Thread.Fork(NEW(Dawdler, rd := NEW(FileRd.T).init(outR), wr := NEW(FileWr.T).init(backW)));
    Hardship.Interrupt(1000);
    WITH wr = NEW(FileWr.T).init(outW) DO Wr.PutText(wr, message); Wr.Close(wr) END;
    WITH echo = Rd.GetText(NEW(FileRd.T).init(backR), LAST(CARDINAL)) DO
      Hardship.Interrupt(0);
      IO.Put("intact " & Fmt.Bool(Text.Equal(echo, message)) & "\n")
    END
  END RoundTrip;

BEGIN
  FullDisk();
  RoomAgain();
  ClosedPipe();
  RoundTrip(flags := 0);
  RoundTrip(flags := Unix.O_NONBLOCK)
END Main.
