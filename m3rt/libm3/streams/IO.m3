MODULE IO;

IMPORT FileRd, FileWr, FloatMode, Fmt, Lex, OSError, OSFailure, Rd, Stdio, Text, Thread, Wr;

<*FATAL Thread.Alerted*>

PROCEDURE Put (txt: TEXT; wr: Wr.T := NIL) =
  BEGIN
    IF wr = NIL THEN wr := Stdio.stdout END;
    TRY
      Wr.PutText(wr, txt);
      Wr.Flush(wr)
    EXCEPT
    | Wr.Failure (code) =>
        IF wr = Stdio.stdout THEN OSFailure.EndIfUnread(code) END;
        OSFailure.Fail("write", code)
    END
  END Put;

PROCEDURE PutWideChar (ch: WIDECHAR; wr: Wr.T := NIL) =
  BEGIN
    Put(Text.FromChars(ARRAY OF CHAR{VAL(ORD(ch) MOD 256, CHAR), VAL(ORD(ch) DIV 256, CHAR)}), wr)
  END PutWideChar;

PROCEDURE PutChar (ch: CHAR; wr: Wr.T := NIL) =
  BEGIN
    Put(Text.FromChar(ch), wr)
  END PutChar;

PROCEDURE PutInt (n: INTEGER; wr: Wr.T := NIL) =
  BEGIN
    Put(Fmt.Int(n), wr)
  END PutInt;

PROCEDURE PutLongInt (n: LONGINT; wr: Wr.T := NIL) =
  BEGIN
    Put(Fmt.LongInt(n), wr)
  END PutLongInt;

PROCEDURE PutReal (r: REAL; wr: Wr.T := NIL) =
  BEGIN
    Put(Fmt.Real(r), wr)
  END PutReal;

PROCEDURE Source (rd: Rd.T): Rd.T =
  BEGIN
    IF rd = NIL THEN RETURN Stdio.stdin ELSE RETURN rd END
  END Source;

PROCEDURE EOF (rd: Rd.T := NIL): BOOLEAN =
  BEGIN
    TRY
      RETURN Rd.EOF(Source(rd))
    EXCEPT
    | Rd.Failure (code) => OSFailure.Fail("read", code); RETURN TRUE
    END
  END EOF;

PROCEDURE GetLine (rd: Rd.T := NIL): TEXT RAISES {Error} =
  BEGIN
    TRY RETURN Rd.GetLine(Source(rd)) EXCEPT Rd.EndOfFile, Rd.Failure => RAISE Error END
  END GetLine;

PROCEDURE GetChar (rd: Rd.T := NIL): CHAR RAISES {Error} =
  BEGIN
    TRY RETURN Rd.GetChar(Source(rd)) EXCEPT Rd.EndOfFile, Rd.Failure => RAISE Error END
  END GetChar;

PROCEDURE GetWideChar (rd: Rd.T := NIL): WIDECHAR RAISES {Error} =
  BEGIN
    TRY RETURN Rd.GetWideChar(Source(rd)) EXCEPT Rd.EndOfFile, Rd.Failure => RAISE Error END
  END GetWideChar;

PROCEDURE GetInt (rd: Rd.T := NIL): INTEGER RAISES {Error} =
  BEGIN
    TRY
      RETURN Lex.Int(Source(rd))
    EXCEPT
    | Lex.Error, FloatMode.Trap, Rd.Failure => RAISE Error
    END
  END GetInt;

PROCEDURE GetLongInt (rd: Rd.T := NIL): LONGINT RAISES {Error} =
  BEGIN
    TRY
      RETURN Lex.LongInt(Source(rd))
    EXCEPT
    | Lex.Error, FloatMode.Trap, Rd.Failure => RAISE Error
    END
  END GetLongInt;

PROCEDURE GetReal (rd: Rd.T := NIL): REAL RAISES {Error} =
  BEGIN
    TRY
      RETURN Lex.Real(Source(rd))
    EXCEPT
    | Lex.Error, FloatMode.Trap, Rd.Failure => RAISE Error
    END
  END GetReal;

PROCEDURE OpenRead (f: TEXT): Rd.T =
  BEGIN
    TRY RETURN FileRd.Open(f) EXCEPT OSError.E => RETURN NIL END
  END OpenRead;

PROCEDURE OpenWrite (f: TEXT): Wr.T =
  BEGIN
    TRY RETURN FileWr.Open(f) EXCEPT OSError.E => RETURN NIL END
  END OpenWrite;

BEGIN
END IO.
