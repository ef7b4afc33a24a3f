(* Every operation of Rd, on a class whose window is so small that each one crosses it. *)
MODULE Main;

IMPORT Atom, AtomList, Fmt, IO, Rd, RdClass, RuntimeError, Text, TextRd, UnsafeRd;
FROM RdClass IMPORT SeekResult;

<*FATAL ANY*>

REVEAL RdClass.Private <: MUTEX;

TYPE
  Trickle = Rd.T OBJECT
    source: TEXT;
    arrived: CARDINAL := LAST(CARDINAL); (* what can be had without waiting *)
    brokenAt := -1;
    closings := 0;
  OVERRIDES
    seek := Seek;
    close := Close;
  END;

  Direct = Trickle OBJECT OVERRIDES getSub := GetSubDirectly END;

PROCEDURE Open (rd: Trickle; source: TEXT): Trickle =
  BEGIN
    RdClass.Init(rd);
    rd.source := source;
    rd.buff := NEW(REF ARRAY OF CHAR, 5);
    rd.st := 2;
    rd.closed := FALSE;
    rd.seekable := FALSE;
    rd.intermittent := TRUE;
    RETURN rd
  END Open;

PROCEDURE Seek (rd: Trickle; n: CARDINAL; dontBlock: BOOLEAN): SeekResult RAISES {Rd.Failure} =
  BEGIN
    <*ASSERT n = rd.hi AND n = rd.cur AND rd.st = 2*>
    IF n = rd.brokenAt THEN RAISE Rd.Failure(AtomList.List1(Atom.FromText("broken"))) END;
    IF dontBlock AND n >= rd.arrived THEN RETURN SeekResult.WouldBlock END;
    rd.lo := n;
    rd.hi := MIN(n + 3, Text.Length(rd.source));
    Text.SetChars(SUBARRAY(rd.buff^, rd.st, 3), rd.source, n);
    IF rd.hi = n THEN RETURN SeekResult.Eof ELSE RETURN SeekResult.Ready END
  END Seek;

PROCEDURE GetSubDirectly (rd: Direct; VAR a: ARRAY OF CHAR): CARDINAL =
  VAR n := MIN(NUMBER(a), Text.Length(rd.source) - rd.cur);
  BEGIN
    Text.SetChars(a, rd.source, rd.cur);
    INC(rd.cur, n);
    rd.lo := rd.cur;
    rd.hi := rd.cur;
    RETURN n
  END GetSubDirectly;

PROCEDURE Close (rd: Trickle) RAISES {Rd.Failure} =
  BEGIN
    INC(rd.closings);
    IF rd.brokenAt >= 0 THEN RAISE Rd.Failure(NIL) END
  END Close;

PROCEDURE Show (label, value: TEXT) =
  BEGIN
    IO.Put(label & " [" & value & "]\n")
  END Show;

PROCEDURE Lines () =
  VAR
    rd := Open(NEW(Trickle), "ab\r\n\nlonger line\na\rb\nxy\nlast\r");
    chars: ARRAY [0 .. 3] OF CHAR;
    long := Fmt.Pad("", 1000, 'x');
  BEGIN
    FOR i := 1 TO 3 DO Show("line", Rd.GetLine(rd)) END;
    <*ASSERT Text.Equal(Rd.GetLine(rd), "a\rb")*>
    <*ASSERT Rd.GetSubLine(rd, chars) = 3 AND chars[2] = '\n'*>
    <*ASSERT Rd.GetSubLine(rd, chars) = 4 AND Text.Equal(Text.FromChars(chars), "last")*>
    <*ASSERT Text.Equal(Rd.GetLine(rd), "\r") AND Rd.GetSubLine(rd, chars) = 0*>
    TRY EVAL Rd.GetLine(rd) EXCEPT Rd.EndOfFile => Show("end", Fmt.Int(Rd.Index(rd))) END;
    FOR length := 120 TO 260 DO
      rd := Open(rd, Text.Sub(long, 0, length) & "\r\n" & Text.Sub(long, 0, length));
      <*ASSERT Text.Length(Rd.GetLine(rd)) = length AND Text.Length(Rd.GetLine(rd)) = length*>
    END;
    <*ASSERT Text.Equal(Rd.GetText(Open(rd, long), LAST(CARDINAL)), long)*>
    <*ASSERT Text.Length(Rd.GetText(Open(rd, long), 999)) = 999 AND NOT Rd.EOF(rd)*>
  END Lines;

PROCEDURE GoingBack (rd: Trickle) =
  CONST Source = "abcdefghijklmnopqrstuvwxyz";
  BEGIN
    FOR read := 0 TO Text.Length(Source) DO
      FOR back := 0 TO Rd.UnGetCapacity DO
        EVAL Rd.GetText(Open(rd, Source), read);
        IF back MOD 2 = 0 THEN EVAL Rd.EOF(rd) END;
        <*ASSERT Rd.UnGetCharMulti(rd, back) = MIN(back, read)*>
        <*ASSERT Rd.Length(rd) = -1 AND Rd.Index(rd) = MAX(read - back, 0)*>
        <*ASSERT Text.Equal(Rd.GetText(rd, 99), Text.Sub(Source, MAX(read - back, 0)))*>
      END
    END;
    FOR i := 1 TO Rd.UnGetCapacity DO Rd.UnGetChar(rd) END;
    TRY Rd.UnGetChar(rd) EXCEPT RuntimeError.E => Show("no further than", Rd.GetLine(rd)) END
  END GoingBack;

PROCEDURE Waiting () =
  VAR rd := Open(NEW(Trickle, arrived := 3), "abcd");
  BEGIN
    <*ASSERT Rd.Intermittent(rd) AND NOT Rd.Seekable(rd)*>
    Show("ready", Fmt.Int(Rd.CharsReady(rd)));
    EVAL Rd.GetText(rd, 3);
    Show("ready", Fmt.Int(Rd.CharsReady(rd)));
    rd.arrived := 99;
    EVAL Rd.GetChar(rd);
    Show("ready at the end", Fmt.Int(Rd.CharsReady(rd)));
    TRY Rd.Seek(rd, 0) EXCEPT RuntimeError.E => IO.Put("cannot seek\n") END
  END Waiting;

PROCEDURE Failing () =
  VAR rd := Open(NEW(Trickle, brokenAt := 3), "abcdef");
  BEGIN
    TRY EVAL Rd.GetLine(rd) EXCEPT Rd.Failure (code) => Show("failure", Atom.ToText(code.head)) END;
    TRY Rd.Close(rd) EXCEPT Rd.Failure => Show("closed anyway", Fmt.Bool(Rd.Closed(rd))) END;
    Rd.Close(rd);
    Show("closings", Fmt.Int(rd.closings));
    TRY EVAL Rd.GetChar(rd) EXCEPT RuntimeError.E => IO.Put("no GetChar when closed\n") END;
    TRY EVAL Rd.GetText(rd, 0) EXCEPT RuntimeError.E => IO.Put("no GetText when closed\n") END;
    TRY EVAL Rd.Index(rd) EXCEPT RuntimeError.E => IO.Put("no Index when closed\n") END;
    TRY Rd.UnGetChar(rd) EXCEPT RuntimeError.E => IO.Put("no UnGetChar when closed\n") END
  END Failing;

PROCEDURE Wide () =
  VAR
    rd := Open(NEW(Trickle), "\254\040a\000\r\000\n\000b\000\n\000c\000d\000e\000f");
    wide: ARRAY [0 .. 3] OF WIDECHAR;
  BEGIN
    <*ASSERT ORD(Rd.GetWideChar(rd)) = 16_20AC*>
    <*ASSERT Text.Equal(Rd.GetWideLine(rd), W"a")*>
    <*ASSERT Rd.GetWideSubLine(rd, wide) = 2 AND wide[0] = W'b' AND wide[1] = W'\n'*>
    <*ASSERT Text.Equal(Rd.GetWideText(rd, 2), W"cd")*>
    <*ASSERT Rd.GetWideSub(rd, wide) = 2 AND wide[1] = W'f'*>
    TRY EVAL Rd.GetWideLine(rd) EXCEPT Rd.EndOfFile => IO.Put("wide end\n") END
  END Wide;

PROCEDURE Unlocked () =
  VAR
    rd := TextRd.New(Fmt.Pad("tail", 10000, '.'));
    chars: ARRAY [0 .. 9] OF CHAR;
  BEGIN
    Rd.Seek(rd, 9998);
    LOCK rd DO
      <*ASSERT UnsafeRd.FastUnGetCharMulti(rd, 2) = 2 AND UnsafeRd.FastGetChar(rd) = 't'*>
      UnsafeRd.FastUnGetChar(rd);
      Show("unlocked", Text.FromChars(SUBARRAY(chars, 0, UnsafeRd.FastGetSub(rd, chars))));
      <*ASSERT UnsafeRd.FastEOF(rd) AND UnsafeRd.FastIndex(rd) = UnsafeRd.FastLength(rd)*>
      <*ASSERT UnsafeRd.FastSeekable(rd) AND NOT UnsafeRd.FastIntermittent(rd)*>
      UnsafeRd.FastClose(rd);
      <*ASSERT UnsafeRd.FastClosed(rd)*>
    END;
    Rd.Seek(rd.init("again"), 99);
    Show("seek stops at", Fmt.Int(Rd.Index(rd)))
  END Unlocked;

BEGIN
  Lines();
  GoingBack(NEW(Trickle));
  GoingBack(NEW(Direct));
  Waiting();
  Failing();
  Wide();
  Unlocked()
END Main.
