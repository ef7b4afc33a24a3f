<*COLD*> UNSAFE MODULE RTIO;

IMPORT Cstring, Long, RTLock, RTOS, RTText, Text, Word;

VAR
  lock: RTLock.T; (* guards the next two *)
  buffer: ARRAY [0 .. 8191] OF CHAR;
  used: INTEGER;

PROCEDURE PutChars (a: ADDRESS; n: INTEGER) =
  BEGIN
    EVAL RTLock.Acquire(lock);
    FOR i := 0 TO n - 1 DO
      IF used = NUMBER(buffer) THEN Empty() END;
      buffer[used] := LOOPHOLE(a + i, UNTRACED REF CHAR)^;
      INC(used)
    END;
    EVAL RTLock.Release(lock)
  END PutChars;

PROCEDURE Flush () =
  BEGIN
    EVAL RTLock.Acquire(lock);
    Empty();
    EVAL RTLock.Release(lock)
  END Flush;

PROCEDURE Empty () =
  BEGIN
    RTOS.WriteError(ADR(buffer), used);
    used := 0
  END Empty;

PROCEDURE PutChar (c: CHAR) =
  BEGIN
    PutChars(ADR(c), 1)
  END PutChar;

PROCEDURE PutString (s: ADDRESS) =
  BEGIN
    IF s # NIL THEN PutChars(s, Cstring.strlen(s)) END
  END PutString;

PROCEDURE PutText (t: TEXT) =
  BEGIN
    IF t = NIL THEN RETURN END;
    WITH view = RTText.View(t) DO
      IF NOT view.wide THEN PutChars(view.start, view.length); RETURN END;
      FOR i := 0 TO view.length - 1 DO
        WITH code = ORD(LOOPHOLE(view.start, RTText.WideChars)[i]) DO
          IF code > ORD(LAST(CHAR)) THEN PutChar('?') ELSE PutChar(VAL(code, CHAR)) END
        END
      END
    END
  END PutText;

(*----------------------------------------------------------- numbers ---*)

CONST
  Digits = ARRAY [0 .. 15] OF CHAR{'0', '1', '2', '3', '4', '5', '6', '7',
                                   '8', '9', 'a', 'b', 'c', 'd', 'e', 'f'};

(* A numeral, spelled from its end: it is "chars[first]" and what follows. *)
TYPE Numeral = RECORD chars: ARRAY [0 .. 23] OF CHAR; first: INTEGER END;

PROCEDURE Prepend (VAR numeral: Numeral; c: CHAR) =
  BEGIN
    DEC(numeral.first);
    numeral.chars[numeral.first] := c
  END Prepend;

PROCEDURE Unsigned (n, base: Long.T): Numeral =
  VAR numeral: Numeral;
  BEGIN
    numeral.first := NUMBER(numeral.chars);
    REPEAT
      Prepend(numeral, Digits[VAL(Long.Mod(n, base), INTEGER)]);
      n := Long.Divide(n, base)
    UNTIL n = 0L;
    RETURN numeral
  END Unsigned;

PROCEDURE Decimal (n: LONGINT): Numeral =
  VAR numeral := Unsigned(ABS(n), 10L);
  BEGIN
    IF n < 0L THEN Prepend(numeral, '-') END;
    RETURN numeral
  END Decimal;

PROCEDURE Hexadecimal (n: Long.T): Numeral =
  VAR numeral := Unsigned(n, 16L);
  BEGIN
    Prepend(numeral, 'x');
    Prepend(numeral, '0');
    RETURN numeral
  END Hexadecimal;

PROCEDURE Widen (word: Word.T): Long.T =
  BEGIN
    RETURN Long.Extract(VAL(word, LONGINT), 0, Word.Size)
  END Widen;

PROCEDURE Put (READONLY numeral: Numeral; width := 0) =
  VAR length := NUMBER(numeral.chars) - numeral.first;
  BEGIN
    FOR i := length + 1 TO width DO PutChar(' ') END;
    PutChars(ADR(numeral.chars[numeral.first]), length)
  END Put;

PROCEDURE PutInt (i: INTEGER; width := 0) = BEGIN Put(Decimal(VAL(i, LONGINT)), width) END PutInt;
PROCEDURE PutLong (i: LONGINT) = BEGIN Put(Decimal(i)) END PutLong;

PROCEDURE PutHex (i: INTEGER; width := 0) = BEGIN Put(Hexadecimal(Widen(i)), width) END PutHex;
PROCEDURE PutLongHex (i: LONGINT) = BEGIN Put(Hexadecimal(i)) END PutLongHex;
PROCEDURE PutAddr (a: ADDRESS; width := 0) = BEGIN PutHex(LOOPHOLE(a, INTEGER), width) END PutAddr;
PROCEDURE PutRef (a: REFANY) = BEGIN PutHex(LOOPHOLE(a, INTEGER)) END PutRef;

PROCEDURE FmtHex (i: INTEGER): TEXT =
  VAR numeral := Hexadecimal(Widen(i));
  BEGIN
    RETURN Text.FromChars(SUBARRAY(numeral.chars, numeral.first, NUMBER(numeral.chars) - numeral.first))
  END FmtHex;

PROCEDURE FmtAddr (a: ADDRESS): TEXT = BEGIN RETURN FmtHex(LOOPHOLE(a, INTEGER)) END FmtAddr;
PROCEDURE FmtRef (a: REFANY): TEXT = BEGIN RETURN FmtHex(LOOPHOLE(a, INTEGER)) END FmtRef;

PROCEDURE PutBytes (a: ADDRESS; count: INTEGER) =
  BEGIN
    FOR i := 0 TO count - 1 DO
      WITH byte = ORD(LOOPHOLE(a + i, UNTRACED REF CHAR)^) DO
        PutChar(Digits[byte DIV 16]);
        PutChar(Digits[byte MOD 16])
      END
    END
  END PutBytes;

PROCEDURE PutFloat (x: LONGREAL; style: CHAR) =
  VAR chars: ARRAY [0 .. 319] OF CHAR; (* "%f" of the largest has 317 *)
  BEGIN
    RTOS.FormatFloat(ADR(chars), NUMBER(chars), style, x);
    PutString(ADR(chars))
  END PutFloat;

PROCEDURE PutE (a: LONGREAL) = BEGIN PutFloat(a, 'e') END PutE;
PROCEDURE PutF (a: LONGREAL) = BEGIN PutFloat(a, 'f') END PutF;
PROCEDURE PutG (a: LONGREAL) = BEGIN PutFloat(a, 'g') END PutG;

BEGIN
END RTIO.
