MODULE WrUnlocked;

IMPORT Text;
FROM Thread IMPORT Alerted;
FROM Wr IMPORT Failure, T;
IMPORT WrClass;

REVEAL WrClass.Private = MUTEX BRANDED "WrClass.Private" OBJECT END;

PROCEDURE CheckOpen (wr: T) =
  BEGIN
    <*ASSERT NOT wr.closed WITH "the writer is closed"*>
  END CheckOpen;

PROCEDURE Room (wr: T): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    IF wr.cur >= wr.hi THEN MakeRoom(wr) END;
    RETURN wr.hi - wr.cur
  END Room;

<*COLD*> PROCEDURE MakeRoom (wr: T) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    wr.seek(wr.cur);
    <*ASSERT wr.cur < wr.hi WITH "the writer's seek method made no room"*>
  END MakeRoom;

PROCEDURE Store (wr: T; ch: CHAR) RAISES {Failure, Alerted} =
  BEGIN
    IF wr.cur >= wr.hi THEN MakeRoom(wr) END;
    wr.buff[wr.st + wr.cur - wr.lo] := ch;
    INC(wr.cur)
  END Store;

PROCEDURE StoreWide (wr: T; ch: WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    <*ASSERT ORD(ch) DIV 256 < 256 WITH "the character does not fit in two bytes"*>
    Store(wr, VAL(ORD(ch) MOD 256, CHAR));
    Store(wr, VAL(ORD(ch) DIV 256, CHAR))
  END StoreWide;

PROCEDURE PutChar (wr: T; ch: CHAR) RAISES {Failure, Alerted} =
  BEGIN
    Store(wr, ch);
    IF NOT wr.buffered THEN wr.flush() END
  END PutChar;

PROCEDURE PutText (wr: T; t: TEXT) RAISES {Failure, Alerted} =
  VAR length := Text.Length(t);
  BEGIN
    IF length < wr.hi - wr.cur THEN
      Text.SetChars(SUBARRAY(wr.buff^, wr.st + wr.cur - wr.lo, length), t);
      INC(wr.cur, length)
    ELSE
      PutInPieces(wr, t, length)
    END;
    IF NOT wr.buffered THEN wr.flush() END
  END PutText;

<*COLD*> PROCEDURE PutInPieces (wr: T; t: TEXT; length: CARDINAL) RAISES {Failure, Alerted} =
  (* Through "putString", since a class that overrides it may keep no buffer. *)
  VAR piece: ARRAY [0 .. 1023] OF CHAR;
  BEGIN
    CheckOpen(wr);
    FOR start := 0 TO length - 1 BY NUMBER(piece) DO
      WITH chars = SUBARRAY(piece, 0, MIN(NUMBER(piece), length - start)) DO
        Text.SetChars(chars, t, start);
        wr.putString(chars)
      END
    END
  END PutInPieces;

PROCEDURE PutString (wr: T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    wr.putString(a);
    IF NOT wr.buffered THEN wr.flush() END
  END PutString;

PROCEDURE PutWideText (wr: T; t: TEXT) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    FOR i := 0 TO Text.Length(t) - 1 DO StoreWide(wr, Text.GetWideChar(t, i)) END;
    IF NOT wr.buffered THEN wr.flush() END
  END PutWideText;

PROCEDURE PutWideString (wr: T; READONLY a: ARRAY OF WIDECHAR) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    FOR i := 0 TO LAST(a) DO StoreWide(wr, a[i]) END;
    IF NOT wr.buffered THEN wr.flush() END
  END PutWideString;

PROCEDURE Seek (wr: T; n: CARDINAL) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    <*ASSERT wr.seekable WITH "the writer is not seekable"*>
    wr.seek(n)
  END Seek;

PROCEDURE Flush (wr: T) RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    wr.flush()
  END Flush;

PROCEDURE Close (wr: T) RAISES {Failure, Alerted} =
  BEGIN
    IF wr.closed THEN RETURN END;
    TRY
      TRY wr.flush() FINALLY wr.close() END
    FINALLY
      wr.closed := TRUE;
      wr.buff := NIL;
      wr.lo := wr.hi;
      wr.cur := wr.hi
    END
  END Close;

PROCEDURE Length (wr: T): CARDINAL RAISES {Failure, Alerted} =
  BEGIN
    CheckOpen(wr);
    RETURN wr.length()
  END Length;

BEGIN
END WrUnlocked.
