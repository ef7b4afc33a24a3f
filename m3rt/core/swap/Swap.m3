UNSAFE MODULE Swap;

IMPORT Word;

PROCEDURE GetEndian (): Endian =
  VAR one := 1; bytes := LOOPHOLE(one, ARRAY [1 .. BYTESIZE(INTEGER)] OF CHAR);
  BEGIN
    IF bytes[1] = '\000' THEN RETURN Endian.Big ELSE RETURN Endian.Little END
  END GetEndian;

PROCEDURE Reverse (i: INTEGER; bytes: CARDINAL): INTEGER =
  (* Reverse the low bytes, and extend the sign of the result. *)
  VAR reversed := Word.Xor(Word.And(i, 16_FF), 16_80) - 16_80;
  BEGIN
    FOR byte := 1 TO bytes - 1 DO
      reversed := Word.Or(Word.LeftShift(reversed, 8), Word.Extract(i, 8 * byte, 8))
    END;
    RETURN reversed
  END Reverse;

PROCEDURE Swap2 (i: Int16): Int16 =
  BEGIN
    RETURN Reverse(i, 2)
  END Swap2;

PROCEDURE Swap2U (i: UInt16): UInt16 =
  BEGIN
    RETURN Word.And(Reverse(i, 2), LAST(UInt16))
  END Swap2U;

PROCEDURE Swap4 (i: Int32): Int32 =
  BEGIN
    RETURN Reverse(i, 4)
  END Swap4;

PROCEDURE Swap8 (READONLY i: Int64On32): Int64On32 =
  BEGIN
    RETURN Int64On32{Swap4(i.b), Swap4(i.a)}
  END Swap8;

PROCEDURE SwapInt (i: INTEGER): INTEGER =
  BEGIN
    RETURN Reverse(i, BYTESIZE(INTEGER))
  END SwapInt;

BEGIN
  endian := GetEndian() <* NOWARN *>
END Swap.
