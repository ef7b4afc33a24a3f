UNSAFE MODULE PickleStubs;

IMPORT Long, Pickle2 AS Pickle, PickleBuffer, PickleFormat, PickleIn, PickleOut, PickleSlots, Rd, Thread, Word, Wr;
FROM Pickle2Engine IMPORT In, Out;
FROM Swap IMPORT Int32;

PROCEDURE OutRef (writer: Pickle.Writer; r: REFANY) RAISES {Pickle.Error, Wr.Failure, Thread.Alerted} =
  BEGIN
    writer.write(r)
  END OutRef;

PROCEDURE InRef (reader: Pickle.Reader; tc := -1): REFANY
  RAISES {Pickle.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR ref := reader.read();
  BEGIN
    IF NOT PickleSlots.Fits(ref, tc) THEN RAISE Pickle.Error("a reference in the pickle has the wrong type") END;
    RETURN ref
  END InRef;

PROCEDURE OutInteger (writer: Pickle.Writer; i: INTEGER) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    OutLongint(writer, VAL(i, LONGINT))
  END OutInteger;

PROCEDURE OutInt32 (writer: Pickle.Writer; i: Int32) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    OutInteger(writer, i)
  END OutInt32;

PROCEDURE OutCardinal (writer: Pickle.Writer; card: CARDINAL) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    OutInteger(writer, card)
  END OutCardinal;

PROCEDURE OutLongint (writer: Pickle.Writer; i: LONGINT) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleOut.Signed(Out(writer), i)
  END OutLongint;

PROCEDURE OutLongcard (writer: Pickle.Writer; card: LONGCARD) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    OutLongint(writer, card)
  END OutLongcard;

PROCEDURE OutByte (writer: Pickle.Writer; i: Byte8) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleOut.Fixed(Out(writer), VAL(i, LONGINT), 1)
  END OutByte;

PROCEDURE OutBoolean (writer: Pickle.Writer; bool: BOOLEAN) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    OutByte(writer, ORD(bool))
  END OutBoolean;

PROCEDURE OutReal (writer: Pickle.Writer; r: REAL) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleOut.Fixed(Out(writer), VAL(LOOPHOLE(r, Int32), LONGINT), 4)
  END OutReal;

PROCEDURE OutLongreal (writer: Pickle.Writer; card: LONGREAL) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleOut.Fixed(Out(writer), LOOPHOLE(card, LONGINT), 8)
  END OutLongreal;

PROCEDURE OutExtended (writer: Pickle.Writer; card: EXTENDED) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    OutLongreal(writer, FLOAT(card, LONGREAL))
  END OutExtended;

PROCEDURE OutChars (writer: Pickle.Writer; READONLY chars: ARRAY OF CHAR) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleOut.Chars(Out(writer), chars)
  END OutChars;

PROCEDURE OutWideChars (writer: Pickle.Writer; READONLY arr: ARRAY OF WIDECHAR) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    FOR i := 0 TO LAST(arr) DO OutInteger(writer, ORD(arr[i])) END
  END OutWideChars;

PROCEDURE OutBytes (writer: Pickle.Writer; READONLY bytes: ARRAY OF Byte8) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    FOR i := 0 TO LAST(bytes) DO OutByte(writer, bytes[i]) END
  END OutBytes;

PROCEDURE OutText (writer: Pickle.Writer; t: TEXT) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    IF t = NIL THEN PickleOut.PutTag(Out(writer), PickleFormat.Tag.Nil) ELSE PickleOut.PutText(Out(writer), t) END
  END OutText;

PROCEDURE InInteger (reader: Pickle.Reader; min := FIRST(INTEGER); max := LAST(INTEGER)): INTEGER
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN VAL(InLongint(reader, VAL(min, LONGINT), VAL(max, LONGINT)), INTEGER)
  END InInteger;

PROCEDURE InInt32 (reader: Pickle.Reader; min := FIRST(Int32); max := LAST(Int32)): Int32
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN InInteger(reader, min, max)
  END InInt32;

PROCEDURE InCardinal (reader: Pickle.Reader; lim: CARDINAL := LAST(CARDINAL)): CARDINAL
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN InInteger(reader, 0, lim)
  END InCardinal;

PROCEDURE InLongint (reader: Pickle.Reader; min := FIRST(LONGINT); max := LAST(LONGINT)): LONGINT
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    TRY
      RETURN PickleBuffer.InRange(PickleIn.Signed(In(reader)), min, max)
    EXCEPT
    | PickleFormat.Error (why) => RAISE Pickle.Error(why)
    END
  END InLongint;

PROCEDURE InLongcard (reader: Pickle.Reader; lim: LONGCARD := LAST(LONGCARD)): LONGCARD
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN InLongint(reader, 0L, lim)
  END InLongcard;

PROCEDURE InFixed (reader: Pickle.Reader; bytes: [0 .. 8]): LONGINT RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    TRY RETURN PickleIn.Fixed(In(reader), bytes) EXCEPT PickleFormat.Error (why) => RAISE Pickle.Error(why) END
  END InFixed;

PROCEDURE InByte (reader: Pickle.Reader; max := LAST(Byte8)): Byte8 RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    TRY
      RETURN PickleBuffer.ToInteger(InFixed(reader, 1), 0, max)
    EXCEPT
    | PickleFormat.Error (why) => RAISE Pickle.Error(why)
    END
  END InByte;

PROCEDURE InBoolean (reader: Pickle.Reader): BOOLEAN RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN InByte(reader, 1) = 1
  END InBoolean;

PROCEDURE InReal (reader: Pickle.Reader): REAL RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  VAR bits: Int32 := LowBits(InFixed(reader, 4), 32);
  BEGIN
    RETURN LOOPHOLE(bits, REAL)
  END InReal;

PROCEDURE InLongreal (reader: Pickle.Reader): LONGREAL RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN LOOPHOLE(InFixed(reader, 8), LONGREAL)
  END InLongreal;

PROCEDURE InExtended (reader: Pickle.Reader): EXTENDED RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN FLOAT(InLongreal(reader), EXTENDED)
  END InExtended;

PROCEDURE InChars (reader: Pickle.Reader; VAR chars: ARRAY OF CHAR) RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    TRY PickleIn.Chars(In(reader), chars) EXCEPT PickleFormat.Error (why) => RAISE Pickle.Error(why) END
  END InChars;

PROCEDURE InWideChars (reader: Pickle.Reader; VAR chars: ARRAY OF WIDECHAR)
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  VAR code: CARDINAL;
  BEGIN
    FOR i := 0 TO LAST(chars) DO
      code := InCardinal(reader);
      IF code > ORD(LAST(WIDECHAR)) THEN code := ReplacementWt END;
      chars[i] := VAL(code, WIDECHAR)
    END
  END InWideChars;

PROCEDURE InBytes (reader: Pickle.Reader; VAR bytes: ARRAY OF Byte8) RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    FOR i := 0 TO LAST(bytes) DO bytes[i] := InByte(reader) END
  END InBytes;

PROCEDURE InText (reader: Pickle.Reader): TEXT RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    TRY
      WITH tag = PickleIn.GetTag(In(reader)) DO
        IF tag = PickleFormat.Tag.Nil THEN RETURN NIL ELSE RETURN PickleIn.GetText(In(reader), tag) END
      END
    EXCEPT
    | PickleFormat.Error (why) => RAISE Pickle.Error(why)
    END
  END InText;

PROCEDURE InWord (reader: Pickle.Reader; min := 0; max := -1): INTEGER
  RAISES {Pickle.Error, Rd.Failure, Thread.Alerted} =
  VAR value := InLongint(reader); word := LowBits(value, Word.Size);
  BEGIN
    IF value # VAL(word, LONGINT) AND value # Long.Extract(value, 0, Word.Size)
         OR Word.LT(word, min) OR Word.GT(word, max) THEN
      RAISE Pickle.Error("a word in the pickle is out of range")
    END;
    RETURN word
  END InWord;

(* The lowest "bits" of "value", as a signed number. *)
PROCEDURE LowBits (value: LONGINT; bits: [1 .. Word.Size]): INTEGER =
  BEGIN
    RETURN VAL(Long.Insert(-Long.Extract(value, bits - 1, 1), value, 0, bits), INTEGER)
  END LowBits;

PROCEDURE OutWC21 (wr: Wr.T; Wch: WIDECHAR) RAISES {Wr.Failure, Thread.Alerted} =
  VAR code := ORD(Wch);
  BEGIN
    WHILE code >= 128 DO
      Wr.PutChar(wr, VAL(128 + code MOD 128, CHAR));
      code := code DIV 128
    END;
    Wr.PutChar(wr, VAL(code, CHAR))
  END OutWC21;

PROCEDURE InWC21 (rd: Rd.T): UInt32 RAISES {Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR code, shift, byte := 0;
  BEGIN
    REPEAT
      byte := ORD(Rd.GetChar(rd));
      code := Word.Insert(code, byte, shift, 7);
      INC(shift, 7)
    UNTIL byte < 128 OR shift = 21;
    RETURN code
  END InWC21;

BEGIN
END PickleStubs.
