MODULE ParseParams;

IMPORT FloatMode, Fmt, Lex, Params, Scan, Text, Thread, Wr;

REVEAL
  T = Public BRANDED "ParseParams.T" OBJECT
        messages: Wr.T := NIL;
      OVERRIDES
        init            := Init;
        keywordPresent  := KeywordPresent;
        getKeyword      := GetKeyword;
        getNext         := GetNext;
        testNext        := TestNext;
        getNextInt      := GetNextInt;
        getNextReal     := GetNextReal;
        getNextLongReal := GetNextLongReal;
        error           := Fail;
        skipParsed      := SkipParsed;
        finish          := Finish;
      END;

PROCEDURE Init (pp: T; wr: Wr.T): T =
  BEGIN
    pp.messages := wr;
    pp.arg := NEW(REF ARRAY OF TEXT, Params.Count);
    pp.parsed := NEW(REF ARRAY OF BOOLEAN, Params.Count);
    FOR i := 0 TO Params.Count - 1 DO
      pp.arg[i] := Params.Get(i);
      pp.parsed[i] := i = 0
    END;
    pp.next := 1;
    RETURN pp
  END Init;

PROCEDURE IsFree (pp: T; i: CARDINAL): BOOLEAN =
  BEGIN
    RETURN i < NUMBER(pp.arg^) AND NOT pp.parsed[i]
  END IsFree;

PROCEDURE Take (pp: T; i: CARDINAL): TEXT =
  BEGIN
    pp.parsed[i] := TRUE;
    pp.next := i + 1;
    RETURN pp.arg[i]
  END Take;

PROCEDURE TakeIfEqual (pp: T; i: CARDINAL; key: TEXT): BOOLEAN =
  BEGIN
    IF NOT IsFree(pp, i) OR NOT Text.Equal(pp.arg[i], key) THEN RETURN FALSE END;
    EVAL Take(pp, i);
    RETURN TRUE
  END TakeIfEqual;

PROCEDURE KeywordPresent (pp: T; key: TEXT): BOOLEAN =
  BEGIN
    FOR i := 0 TO LAST(pp.arg^) DO
      IF TakeIfEqual(pp, i, key) THEN RETURN TRUE END
    END;
    RETURN FALSE
  END KeywordPresent;

PROCEDURE GetKeyword (pp: T; key: TEXT) RAISES {Error} =
  BEGIN
    IF NOT pp.keywordPresent(key) THEN pp.error("the keyword " & Quote(key) & " is required") END
  END GetKeyword;

PROCEDURE GetNext (pp: T): TEXT RAISES {Error} =
  BEGIN
    IF NOT IsFree(pp, pp.next) THEN
      pp.error("an argument is missing after " & Quote(pp.arg[MAX(0, MIN(pp.next, NUMBER(pp.arg^)) - 1)]))
    END;
    RETURN Take(pp, pp.next)
  END GetNext;

PROCEDURE TestNext (pp: T; key: TEXT): BOOLEAN =
  BEGIN
    RETURN TakeIfEqual(pp, pp.next, key)
  END TestNext;

PROCEDURE GetNextInt (pp: T; min := FIRST(INTEGER); max := LAST(INTEGER)): INTEGER RAISES {Error} =
  VAR text := pp.getNext(); value := 0;
  BEGIN
    TRY value := Scan.Int(text) EXCEPT Lex.Error, FloatMode.Trap => pp.error(Quote(text) & " is not an integer") END;
    IF value < min OR value > max THEN OutOfRange(pp, text, Fmt.Int(min), Fmt.Int(max)) END;
    RETURN value
  END GetNextInt;

PROCEDURE GetNextReal (pp: T; min := FIRST(REAL); max := LAST(REAL)): REAL RAISES {Error} =
  VAR text := pp.getNext(); value := 0.0;
  BEGIN
    TRY value := Scan.Real(text) EXCEPT Lex.Error, FloatMode.Trap => NotANumber(pp, text) END;
    IF NOT (min <= value AND value <= max) THEN OutOfRange(pp, text, Fmt.Real(min), Fmt.Real(max)) END;
    RETURN value
  END GetNextReal;

PROCEDURE GetNextLongReal (pp: T; min := FIRST(LONGREAL); max := LAST(LONGREAL)): LONGREAL RAISES {Error} =
  VAR text := pp.getNext(); value := 0.0D0;
  BEGIN
    TRY value := Scan.LongReal(text) EXCEPT Lex.Error, FloatMode.Trap => NotANumber(pp, text) END;
    IF NOT (min <= value AND value <= max) THEN OutOfRange(pp, text, Fmt.LongReal(min), Fmt.LongReal(max)) END;
    RETURN value
  END GetNextLongReal;

PROCEDURE SkipParsed (pp: T) RAISES {Error} =
  BEGIN
    pp.next := 0;
    WHILE pp.next < NUMBER(pp.arg^) AND pp.parsed[pp.next] DO INC(pp.next) END;
    FOR i := pp.next TO LAST(pp.arg^) DO
      IF pp.parsed[i] THEN pp.error("unexpected argument " & Quote(pp.arg[pp.next])) END
    END
  END SkipParsed;

PROCEDURE Finish (pp: T) RAISES {Error} =
  BEGIN
    FOR i := 0 TO LAST(pp.arg^) DO
      IF NOT pp.parsed[i] THEN pp.error("unexpected argument " & Quote(pp.arg[i])) END
    END
  END Finish;

PROCEDURE NotANumber (pp: T; text: TEXT) RAISES {Error} =
  BEGIN
    pp.error(Quote(text) & " is not a number")
  END NotANumber;

PROCEDURE OutOfRange (pp: T; text, min, max: TEXT) RAISES {Error} =
  BEGIN
    pp.error(Quote(text) & " is not between " & min & " and " & max)
  END OutOfRange;

PROCEDURE Quote (text: TEXT): TEXT =
  BEGIN
    RETURN "\"" & text & "\""
  END Quote;

PROCEDURE Fail (pp: T; msg: TEXT) RAISES {Error} =
  BEGIN
    IF pp.messages # NIL THEN
      TRY
        Wr.PutText(pp.messages, msg & Wr.EOL);
        Wr.Flush(pp.messages)
      EXCEPT
      | Wr.Failure => (* The caller still learns of the error. *)
      | Thread.Alerted => Thread.Alert(Thread.Self())
      END
    END;
    RAISE Error
  END Fail;

BEGIN
END ParseParams.
