UNSAFE MODULE RdText EXPORTS Rd;
(* The operations of "Rd" that gather lines and texts. Most results lie within
   one window, and are copied once. *)

IMPORT Cstring, RdClass, RdWindow, Text, UnsafeRd;
FROM Thread IMPORT Alerted;

CONST FirstCapacity = 128;

TYPE
  Chars = REF ARRAY OF CHAR;
  WideChars = REF ARRAY OF WIDECHAR;

PROCEDURE LineLength (READONLY chars: ARRAY OF CHAR): CARDINAL =
  (* How many of "chars", at least one, there are up to and including the first '\n'. *)
  VAR newline := Cstring.memchr(ADR(chars[0]), ORD('\n'), NUMBER(chars));
  BEGIN
    IF newline = NIL THEN RETURN NUMBER(chars) END;
    RETURN newline - ADR(chars[0]) + 1
  END LineLength;

PROCEDURE WithoutBreak (READONLY line: ARRAY OF CHAR): TEXT =
  VAR n := NUMBER(line);
  BEGIN
    IF n > 0 AND line[n - 1] = '\n' THEN
      DEC(n);
      IF n > 0 AND line[n - 1] = '\r' THEN DEC(n) END
    END;
    RETURN Text.FromChars(SUBARRAY(line, 0, n))
  END WithoutBreak;

PROCEDURE Grown (chars: Chars; limit: CARDINAL): Chars =
  VAR larger := NEW(Chars, MIN(2 * NUMBER(chars^), limit));
  BEGIN
    SUBARRAY(larger^, 0, NUMBER(chars^)) := chars^;
    RETURN larger
  END Grown;

PROCEDURE ReadLine (rd: T; VAR str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted} =
  VAR done: CARDINAL := 0;
  BEGIN
    WHILE done < NUMBER(str) AND (done = 0 OR str[done - 1] # '\n') DO
      WITH limit = MIN(RdWindow.Available(rd), NUMBER(str) - done) DO
        IF limit = 0 THEN EXIT END;
        WITH chars = SUBARRAY(rd.buff^, rd.st + rd.cur - rd.lo, limit), n = LineLength(chars) DO
          SUBARRAY(str, done, n) := SUBARRAY(chars, 0, n);
          INC(rd.cur, n);
          INC(done, n)
        END
      END
    END;
    RETURN done
  END ReadLine;

PROCEDURE GetSubLine (rd: T; VAR str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN ReadLine(rd, str) END
  END GetSubLine;

PROCEDURE GetLine (rd: T): TEXT RAISES {EndOfFile, Failure, Alerted} =
  BEGIN
    LOCK rd DO
      IF rd.cur >= rd.hi AND RdWindow.Available(rd) = 0 THEN RAISE EndOfFile END;
      WITH chars = SUBARRAY(rd.buff^, rd.st + rd.cur - rd.lo, rd.hi - rd.cur),
           n = LineLength(chars) DO
        IF chars[n - 1] # '\n' THEN RETURN GatherLine(rd) END;
        INC(rd.cur, n);
        RETURN WithoutBreak(SUBARRAY(chars, 0, n))
      END
    END
  END GetLine;

PROCEDURE GatherLine (rd: T): TEXT RAISES {Failure, Alerted} =
  VAR
    line := NEW(Chars, FirstCapacity);
    n: CARDINAL := 0;
  BEGIN
    LOOP
      INC(n, ReadLine(rd, SUBARRAY(line^, n, NUMBER(line^) - n)));
      IF n < NUMBER(line^) OR line[n - 1] = '\n' THEN
        RETURN WithoutBreak(SUBARRAY(line^, 0, n))
      END;
      line := Grown(line, LAST(CARDINAL))
    END
  END GatherLine;

PROCEDURE GetText (rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO
      RdWindow.CheckOpen(rd);
      IF len = 0 THEN RETURN "" END;
      IF len > rd.hi - rd.cur THEN RETURN GatherText(rd, len) END;
      INC(rd.cur, len);
      RETURN Text.FromChars(SUBARRAY(rd.buff^, rd.st + rd.cur - len - rd.lo, len))
    END
  END GetText;

PROCEDURE GatherText (rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted} =
  (* "len" may be far more than there is, so the storage grows with what comes. *)
  VAR
    chars := NEW(Chars, MIN(len, rd.hi - rd.cur + FirstCapacity));
    n: CARDINAL := 0;
  BEGIN
    LOOP
      INC(n, RdWindow.Read(rd, SUBARRAY(chars^, n, NUMBER(chars^) - n)));
      IF n < NUMBER(chars^) OR n = len THEN RETURN Text.FromChars(SUBARRAY(chars^, 0, n)) END;
      chars := Grown(chars, len)
    END
  END GatherText;

(*--------------------------------------------------- wide characters ---*)

PROCEDURE ReadWideLine (rd: T; VAR str: ARRAY OF WIDECHAR): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    FOR i := 0 TO LAST(str) DO
      IF UnsafeRd.FastGetWideSub(rd, SUBARRAY(str, i, 1)) = 0 THEN RETURN i END;
      IF str[i] = W'\n' THEN RETURN i + 1 END
    END;
    RETURN NUMBER(str)
  END ReadWideLine;

PROCEDURE GetWideSubLine (rd: T; VAR str: ARRAY OF WIDECHAR): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    LOCK rd DO RETURN ReadWideLine(rd, str) END
  END GetWideSubLine;

PROCEDURE GrownWide (chars: WideChars; limit: CARDINAL): WideChars =
  VAR larger := NEW(WideChars, MIN(2 * NUMBER(chars^), limit));
  BEGIN
    SUBARRAY(larger^, 0, NUMBER(chars^)) := chars^;
    RETURN larger
  END GrownWide;

PROCEDURE GetWideLine (rd: T): TEXT RAISES {EndOfFile, Failure, Alerted} =
  VAR
    line := NEW(WideChars, FirstCapacity);
    n: CARDINAL := 0;
  BEGIN
    LOCK rd DO
      LOOP
        INC(n, ReadWideLine(rd, SUBARRAY(line^, n, NUMBER(line^) - n)));
        IF n < NUMBER(line^) OR line[n - 1] = W'\n' THEN EXIT END;
        line := GrownWide(line, LAST(CARDINAL))
      END
    END;
    IF n = 0 THEN RAISE EndOfFile END;
    IF line[n - 1] = W'\n' THEN
      DEC(n);
      IF n > 0 AND line[n - 1] = W'\r' THEN DEC(n) END
    END;
    RETURN Text.FromWideChars(SUBARRAY(line^, 0, n))
  END GetWideLine;

PROCEDURE GetWideText (rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted} =
  VAR
    chars := NEW(WideChars, MIN(len, FirstCapacity));
    n: CARDINAL := 0;
  BEGIN
    LOCK rd DO
      LOOP
        INC(n, UnsafeRd.FastGetWideSub(rd, SUBARRAY(chars^, n, NUMBER(chars^) - n)));
        IF n < NUMBER(chars^) OR n = len THEN EXIT END;
        chars := GrownWide(chars, len)
      END
    END;
    RETURN Text.FromWideChars(SUBARRAY(chars^, 0, n))
  END GetWideText;

BEGIN
END RdText.
