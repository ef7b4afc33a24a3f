MODULE SIO;

IMPORT FloatMode, Fmt, Lex, Rd, Stdio, Text, Thread, Wr;

<* FATAL Thread.Alerted, Wr.Failure *>

CONST MaxWordLength = 1024;

PROCEDURE Input (rd: Reader): Reader =
  BEGIN
    IF rd = NIL THEN RETURN Stdio.stdin ELSE RETURN rd END
  END Input;

PROCEDURE GetChar (rd: Reader := NIL): CHAR RAISES {Error} =
  BEGIN
    TRY RETURN Rd.GetChar(Input(rd)) EXCEPT Rd.EndOfFile, Rd.Failure => RAISE Error END
  END GetChar;

PROCEDURE LookAhead (rd: Reader := NIL): CHAR RAISES {Error} =
  VAR ch := GetChar(rd);
  BEGIN
    Rd.UnGetChar(Input(rd));
    RETURN ch
  END LookAhead;

PROCEDURE GetText (rd: Reader := NIL; len: CARDINAL): TEXT =
  <* FATAL Rd.Failure *>
  BEGIN
    RETURN Rd.GetText(Input(rd), len)
  END GetText;

PROCEDURE GetWord (rd: Reader := NIL): TEXT RAISES {Error} =
  VAR
    word: ARRAY [0 .. MaxWordLength - 1] OF CHAR;
    length := 0;
    ch := GetChar(rd);
  BEGIN
    TRY
      WHILE NOT ch IN SET OF CHAR{' ', '\t', '\r', '\n'} DO
        IF length = MaxWordLength THEN RAISE Error END;
        word[length] := ch;
        INC(length);
        ch := Rd.GetChar(Input(rd))
      END;
      IF ch = '\r' AND Rd.GetChar(Input(rd)) # '\n' THEN Rd.UnGetChar(Input(rd)) END
    EXCEPT
    | Rd.EndOfFile => (* The end of the input ends a word too. *)
    | Rd.Failure => RAISE Error
    END;
    RETURN Text.FromChars(SUBARRAY(word, 0, length))
  END GetWord;

PROCEDURE GetLine (rd: Reader := NIL): TEXT RAISES {Error} =
  BEGIN
    TRY RETURN Rd.GetLine(Input(rd)) EXCEPT Rd.EndOfFile, Rd.Failure => RAISE Error END
  END GetLine;

PROCEDURE GetInt (rd: Reader := NIL): INTEGER RAISES {Error} =
  BEGIN
    TRY RETURN Lex.Int(Input(rd)) EXCEPT Lex.Error, FloatMode.Trap, Rd.Failure => RAISE Error END
  END GetInt;

PROCEDURE GetUnsigned (rd: Reader := NIL; base: Base := 16): Unsigned RAISES {Error} =
  BEGIN
    TRY RETURN Lex.Unsigned(Input(rd), base) EXCEPT Lex.Error, FloatMode.Trap, Rd.Failure => RAISE Error END
  END GetUnsigned;

PROCEDURE GetReal (rd: Reader := NIL): REAL RAISES {Error} =
  BEGIN
    TRY RETURN Lex.Real(Input(rd)) EXCEPT Lex.Error, FloatMode.Trap, Rd.Failure => RAISE Error END
  END GetReal;

PROCEDURE GetLongReal (rd: Reader := NIL): LONGREAL RAISES {Error} =
  BEGIN
    TRY RETURN Lex.LongReal(Input(rd)) EXCEPT Lex.Error, FloatMode.Trap, Rd.Failure => RAISE Error END
  END GetLongReal;

PROCEDURE GetExtended (rd: Reader := NIL): EXTENDED RAISES {Error} =
  BEGIN
    TRY RETURN Lex.Extended(Input(rd)) EXCEPT Lex.Error, FloatMode.Trap, Rd.Failure => RAISE Error END
  END GetExtended;

PROCEDURE GetBool (rd: Reader := NIL): BOOLEAN RAISES {Error} =
  BEGIN
    TRY RETURN Lex.Bool(Input(rd)) EXCEPT Lex.Error, Rd.Failure => RAISE Error END
  END GetBool;

PROCEDURE PutText (t: TEXT; wr: Writer := NIL) =
  BEGIN
    IF wr = NIL THEN
      Wr.PutText(Stdio.stdout, t);
      Wr.Flush(Stdio.stdout)
    ELSE
      Wr.PutText(wr, t)
    END
  END PutText;

PROCEDURE PutChar (ch: CHAR; wr: Writer := NIL) =
  BEGIN
    PutText(Text.FromChar(ch), wr)
  END PutChar;

PROCEDURE PutWord (t: TEXT; wr: Writer := NIL) =
  BEGIN
    PutText(t & " ", wr)
  END PutWord;

PROCEDURE PutLine (t: TEXT; wr: Writer := NIL) =
  BEGIN
    PutText(t & Wr.EOL, wr)
  END PutLine;

PROCEDURE Nl (wr: Writer := NIL) =
  BEGIN
    PutText(Wr.EOL, wr)
  END Nl;

PROCEDURE PutInt (i: INTEGER; base: Base := 10; wr: Writer := NIL) =
  BEGIN
    PutText(Fmt.Int(i, base), wr)
  END PutInt;

PROCEDURE PutUnsigned (w: Unsigned; base: Base := 16; wr: Writer := NIL) =
  BEGIN
    PutText(Fmt.Unsigned(w, base), wr)
  END PutUnsigned;

PROCEDURE PutReal (r: REAL; wr: Writer := NIL) =
  BEGIN
    PutText(Fmt.Real(r), wr)
  END PutReal;

PROCEDURE PutLongReal (lr: LONGREAL; wr: Writer := NIL) =
  BEGIN
    PutText(Fmt.LongReal(lr), wr)
  END PutLongReal;

PROCEDURE PutExtended (e: EXTENDED; wr: Writer := NIL) =
  BEGIN
    PutText(Fmt.Extended(e), wr)
  END PutExtended;

PROCEDURE PutBool (b: BOOLEAN; wr: Writer := NIL) =
  BEGIN
    PutText(Fmt.Bool(b), wr)
  END PutBool;

PROCEDURE EOF (rd: Reader := NIL): BOOLEAN =
  <* FATAL Rd.Failure *>
  BEGIN
    RETURN Rd.EOF(Input(rd))
  END EOF;

PROCEDURE Available (rd: Reader := NIL): BOOLEAN =
  <* FATAL Rd.Failure *>
  BEGIN
    RETURN Rd.CharsReady(Input(rd)) > 0 AND NOT EOF(rd)
  END Available;

PROCEDURE Flush (wr: Writer := NIL) =
  BEGIN
    IF wr = NIL THEN Wr.Flush(Stdio.stdout) ELSE Wr.Flush(wr) END
  END Flush;

BEGIN
END SIO.
