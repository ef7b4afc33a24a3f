MODULE RTPacking;

IMPORT Compiler, Word;

TYPE
  Padded = RECORD byte: CHAR; long: LONGINT END;
  Digit = [0 .. 3]; (* A code is a number in base 4. *)

PROCEDURE Local (): T =
  BEGIN
    RETURN T{word_size := BITSIZE(INTEGER), long_size := BITSIZE(LONGINT),
             max_align := BITSIZE(Padded) - BITSIZE(LONGINT), struct_align := 8,
             float := FloatKind.IEEE, little_endian := NOT Compiler.IsBigEndian(),
             lazy_align := FALSE, widechar_size := BITSIZE(WIDECHAR),
             small_sets := BITSIZE(SET OF BOOLEAN) < BITSIZE(INTEGER)}
  END Local;

PROCEDURE Encode (READONLY t: T): INTEGER =
  VAR code := 0;
  BEGIN
    WITH digits = ARRAY OF Digit{
           SizeDigit(t.word_size), SizeDigit(t.long_size), SizeDigit(t.max_align),
           SizeDigit(t.struct_align), ORD(t.float), ORD(t.little_endian), ORD(t.lazy_align),
           SizeDigit(t.widechar_size), ORD(t.small_sets)} DO
      FOR i := 0 TO LAST(digits) DO code := Word.Insert(code, digits[i], 2 * i, 2) END
    END;
    RETURN code
  END Encode;

PROCEDURE SizeDigit (bits: CARDINAL): Digit =
  VAR digit: Digit := 0;
  BEGIN
    WHILE Word.Shift(8, digit) # bits DO INC(digit) END;
    RETURN digit
  END SizeDigit;

PROCEDURE Decode (i: INTEGER): T =
  PROCEDURE At (place: CARDINAL): Digit = BEGIN RETURN Word.Extract(i, 2 * place, 2) END At;
  PROCEDURE Size (place: CARDINAL): CARDINAL = BEGIN RETURN Word.Shift(8, At(place)) END Size;
  BEGIN
    RETURN T{Size(0), Size(1), Size(2), Size(3), VAL(At(4), FloatKind), At(5) # 0, At(6) # 0,
             Size(7), At(8) # 0}
  END Decode;

BEGIN
END RTPacking.
