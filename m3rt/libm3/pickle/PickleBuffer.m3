MODULE PickleBuffer;

IMPORT Long, Word;
FROM PickleFormat IMPORT Error;

VAR crcTable := MakeCrcTable();

PROCEDURE Clear (VAR b: T) =
  BEGIN
    b.position := 0;
    b.length := 0;
    IF b.chars = NIL THEN b.chars := NEW(REF ARRAY OF CHAR, 64) END
  END Clear;

PROCEDURE Reserve (VAR b: T; more: CARDINAL) =
  BEGIN
    IF more > NUMBER(b.chars^) - b.length THEN
      WITH larger = NEW(REF ARRAY OF CHAR, MAX(2 * NUMBER(b.chars^), b.length + more)) DO
        SUBARRAY(larger^, 0, b.length) := SUBARRAY(b.chars^, 0, b.length);
        b.chars := larger
      END
    END
  END Reserve;

PROCEDURE Checksum (previous: Word.T; READONLY chars: ARRAY OF CHAR): Word.T =
  CONST Ones = Word.RightShift(-1, Word.Size - 32);
  VAR crc := Word.Xor(previous, Ones);
  BEGIN
    FOR i := 0 TO LAST(chars) DO
      crc := Word.Xor(crcTable[Word.And(Word.Xor(crc, ORD(chars[i])), 255)], Word.RightShift(crc, 8))
    END;
    RETURN Word.Xor(crc, Ones)
  END Checksum;

PROCEDURE MakeCrcTable (): ARRAY Byte OF Word.T =
  CONST Polynomial = 16_EDB88320;
  VAR table: ARRAY Byte OF Word.T;
  BEGIN
    FOR byte := FIRST(Byte) TO LAST(Byte) DO
      table[byte] := byte;
      FOR bit := 1 TO 8 DO
        table[byte] := Word.Xor(Word.RightShift(table[byte], 1), Word.And(table[byte], 1) * Polynomial)
      END
    END;
    RETURN table
  END MakeCrcTable;

PROCEDURE PutByte (VAR b: T; byte: Byte) =
  BEGIN
    Reserve(b, 1);
    b.chars[b.length] := VAL(byte, CHAR);
    INC(b.length)
  END PutByte;

PROCEDURE GetByte (VAR b: T): Byte RAISES {Error} =
  BEGIN
    IF b.position = b.length THEN RAISE Error("a block of the pickle is too short") END;
    INC(b.position);
    RETURN ORD(b.chars[b.position - 1])
  END GetByte;

PROCEDURE PutFixed (VAR b: T; value: LONGINT; bytes: [0 .. 8]) =
  BEGIN
    FOR i := 0 TO bytes - 1 DO PutByte(b, VAL(Long.Extract(value, 8 * i, 8), INTEGER)) END
  END PutFixed;

PROCEDURE GetFixed (VAR b: T; bytes: [0 .. 8]): LONGINT RAISES {Error} =
  VAR value := 0L;
  BEGIN
    FOR i := 0 TO bytes - 1 DO value := Long.Insert(value, VAL(GetByte(b), LONGINT), 8 * i, 8) END;
    RETURN value
  END GetFixed;

PROCEDURE PutUnsigned (VAR b: T; value: LONGINT) =
  BEGIN
    WHILE Long.GE(value, 128L) DO
      PutByte(b, 128 + VAL(Long.And(value, 127L), INTEGER));
      value := Long.RightShift(value, 7)
    END;
    PutByte(b, VAL(value, INTEGER))
  END PutUnsigned;

PROCEDURE GetUnsigned (VAR b: T): LONGINT RAISES {Error} =
  VAR value := 0L; shift := 0; byte: Byte;
  BEGIN
    REPEAT
      byte := GetByte(b);
      IF shift = 63 AND byte > 1 THEN RAISE Error("a number in the pickle has more than 64 bits") END;
      value := Long.Or(value, Long.LeftShift(VAL(byte MOD 128, LONGINT), shift));
      INC(shift, 7)
    UNTIL byte < 128;
    RETURN value
  END GetUnsigned;

PROCEDURE PutSigned (VAR b: T; value: LONGINT) =
  BEGIN
    IF value < 0L THEN
      PutUnsigned(b, Long.Not(Long.LeftShift(value, 1)))
    ELSE
      PutUnsigned(b, Long.LeftShift(value, 1))
    END
  END PutSigned;

PROCEDURE GetSigned (VAR b: T): LONGINT RAISES {Error} =
  VAR folded := GetUnsigned(b);
  BEGIN
    RETURN Long.Xor(Long.RightShift(folded, 1), -Long.And(folded, 1L))
  END GetSigned;

PROCEDURE InRange (value, first, last: LONGINT): LONGINT RAISES {Error} =
  BEGIN
    IF value < first OR value > last THEN RAISE Error("a value in the pickle is out of range") END;
    RETURN value
  END InRange;

PROCEDURE ToInteger (value: LONGINT; first := FIRST(INTEGER); last := LAST(INTEGER)): INTEGER RAISES {Error} =
  BEGIN
    RETURN VAL(InRange(value, VAL(first, LONGINT), VAL(last, LONGINT)), INTEGER)
  END ToInteger;

BEGIN
END PickleBuffer.
