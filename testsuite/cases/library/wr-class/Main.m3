(* Every operation of Wr, on classes of our own and on the library's writers to memory. *)
MODULE Main;

IMPORT AutoFlushWr, Convert, Fmt, IO, NullWr, RuntimeError, Text, TextWr, Thread, UnsafeWr, Wr,
       WrClass;

<*FATAL ANY*>

REVEAL WrClass.Private <: MUTEX;

TYPE
  Logger = Wr.T OBJECT
    log := ""; (* each delivery, followed by a bar *)
    broken := FALSE;
  OVERRIDES
    seek := Seek;
    flush := Flush;
    close := Close;
  END;

  Bufferless = Wr.T OBJECT count := 0 OVERRIDES putString := Count END;

PROCEDURE NewLogger (buffered: BOOLEAN): Logger =
  BEGIN
    RETURN NEW(Logger, buff := NEW(REF ARRAY OF CHAR, 5), st := 1, closed := FALSE,
               seekable := FALSE, buffered := buffered)
  END NewLogger;

PROCEDURE Seek (wr: Logger; n: CARDINAL) RAISES {Wr.Failure} =
  BEGIN
    <*ASSERT n = wr.cur AND n = wr.hi*>
    Flush(wr)
  END Seek;

PROCEDURE Flush (wr: Logger) RAISES {Wr.Failure} =
  BEGIN
    IF wr.broken THEN RAISE Wr.Failure(NIL) END;
    IF wr.cur > wr.lo THEN
      wr.log := wr.log & Text.FromChars(SUBARRAY(wr.buff^, wr.st, wr.cur - wr.lo)) & "|"
    END;
    wr.lo := wr.cur;
    wr.hi := wr.cur + 4
  END Flush;

PROCEDURE Close (wr: Logger) =
  BEGIN
    wr.log := wr.log & "closed"
  END Close;

PROCEDURE Count (wr: Bufferless; READONLY a: ARRAY OF CHAR) =
  BEGIN
    INC(wr.count, NUMBER(a))
  END Count;

PROCEDURE Deliveries (buffered: BOOLEAN) =
  VAR wr := NewLogger(buffered);
  BEGIN
    Wr.PutChar(wr, 'a');
    Wr.PutText(wr, "bcdefg");
    Wr.PutText(wr, "");
    Wr.PutString(wr, ARRAY OF CHAR{'h', 'i'});
    <*ASSERT Wr.Index(wr) = 9 AND Wr.Length(wr) = 9 AND Wr.Buffered(wr) = buffered*>
    IO.Put(wr.log & " ");
    Wr.Close(wr);
    Wr.Close(wr);
    IO.Put(wr.log & "\n")
  END Deliveries;

PROCEDURE Failing () =
  VAR wr := NewLogger(buffered := TRUE);
  BEGIN
    TRY Wr.Seek(wr, 0) EXCEPT RuntimeError.E => IO.Put("cannot seek\n") END;
    Wr.PutText(wr, "ab");
    wr.broken := TRUE;
    TRY Wr.PutText(wr, "cdef") EXCEPT Wr.Failure => IO.Put("failure\n") END;
    TRY Wr.Close(wr) EXCEPT Wr.Failure => IO.Put(wr.log & " " & Fmt.Bool(Wr.Closed(wr)) & "\n") END;
    TRY Wr.PutChar(wr, 'x') EXCEPT RuntimeError.E => IO.Put("no PutChar when closed\n") END;
    TRY Wr.PutText(wr, "") EXCEPT RuntimeError.E => IO.Put("no PutText when closed\n") END;
    TRY Wr.Flush(wr) EXCEPT RuntimeError.E => IO.Put("no Flush when closed\n") END;
    TRY EVAL Wr.Index(wr) EXCEPT RuntimeError.E => IO.Put("no Index when closed\n") END
  END Failing;

PROCEDURE InMemory () =
  VAR
    wr := TextWr.New();
    counter := NEW(Bufferless, closed := FALSE);
    null := NEW(NullWr.T).init();
    long := Fmt.Pad("", 3000);
  BEGIN
    Wr.PutWideChar(wr, VAL(16_20AC, WIDECHAR));
    Wr.PutWideText(wr, "a");
    Wr.PutWideString(wr, ARRAY OF WIDECHAR{W'b'});
    <*ASSERT Text.Equal(TextWr.ToText(wr), "\254\040a\000b\000")*>
    LOCK wr DO
      UnsafeWr.FastPutInt(wr, -255, 2);
      UnsafeWr.FastPutChar(wr, ' ');
      UnsafeWr.FastPutReal(wr, 1.5, 2, Convert.Style.Flo);
      UnsafeWr.FastPutText(wr, " ");
      UnsafeWr.FastPutLongReal(wr, 0.125D0, 3, Convert.Style.Flo);
      UnsafeWr.FastSeek(wr, 0);
      UnsafeWr.FastPutString(wr, ARRAY OF CHAR{'+'});
      UnsafeWr.FastSeek(wr, 999);
      UnsafeWr.FastPutInt(wr, UnsafeWr.FastLength(wr));
      UnsafeWr.FastClose(wr)
    END;
    IO.Put(TextWr.ToText(wr) & "\n");
    Wr.PutText(counter, long);
    Wr.PutText(null, long);
    <*ASSERT counter.count = 3000 AND Wr.Length(null) = 3000 AND NOT Wr.Seekable(null)*>
  END InMemory;

PROCEDURE FlushedByThread () =
  VAR
    child := NewLogger(buffered := TRUE);
    wr := NEW(AutoFlushWr.T).init(child, 0.001D0);
    log: TEXT;
  BEGIN
    Wr.PutText(wr, "ab");
    REPEAT Thread.Pause(0.001D0); LOCK child DO log := child.log END UNTIL NOT Text.Empty(log);
    LOCK child DO child.broken := TRUE END;
    TRY Wr.Close(wr) EXCEPT Wr.Failure => IO.Put("unasked " & child.log & "\n") END
  END FlushedByThread;

BEGIN
  Deliveries(buffered := TRUE);
  Deliveries(buffered := FALSE);
  Failing();
  InMemory();
  FlushedByThread()
END Main.
