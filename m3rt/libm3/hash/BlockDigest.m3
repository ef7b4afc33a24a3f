MODULE BlockDigest;

IMPORT Fmt, Long, Rd, Swap, Thread, Word;

CONST
  BlockBytes = 64;
  LengthBytes = 8; (* that end the last block *)

PROCEDURE Place (byte, of: CARDINAL; order: Swap.Endian): CARDINAL =
  (* The lowest bit of that byte, in a number of so many bytes. *)
  BEGIN
    IF order = Swap.Endian.Little THEN RETURN 8 * byte ELSE RETURN 8 * (of - 1 - byte) END
  END Place;

PROCEDURE Digest (rd: Rd.T; state: ARRAY OF Lane; compress: Compressor; order: Swap.Endian): TEXT =
  <* FATAL Rd.Failure, Thread.Alerted *>
  TYPE Bytes = ARRAY [0 .. BlockBytes - 1] OF CHAR;
  VAR bytes: Bytes; count: CARDINAL; bits := 0L; hex := "";

  PROCEDURE Absorb () =
    VAR block := Block{0, ..};
    BEGIN
      FOR i := 0 TO LAST(bytes) DO
        WITH lane = block[i DIV 4] DO
          lane := Word.Or(lane, Word.LeftShift(ORD(bytes[i]), Place(i MOD 4, 4, order)))
        END
      END;
      compress(state, block)
    END Absorb;

  BEGIN
    LOOP
      count := Rd.GetSub(rd, bytes);
      bits := bits + VAL(8 * count, LONGINT);
      IF count < BlockBytes THEN EXIT END;
      Absorb()
    END;
    bytes[count] := '\x80';
    FOR i := count + 1 TO LAST(bytes) DO bytes[i] := '\x00' END;
    IF count >= BlockBytes - LengthBytes THEN
      Absorb();
      bytes := Bytes{'\x00', ..}
    END;
    FOR i := 0 TO LengthBytes - 1 DO
      WITH byte = VAL(Long.Extract(bits, Place(i, LengthBytes, order), 8), INTEGER) DO
        bytes[BlockBytes - LengthBytes + i] := VAL(byte, CHAR)
      END
    END;
    Absorb();
    FOR i := 0 TO 4 * NUMBER(state) - 1 DO
      WITH byte = Word.Extract(state[i DIV 4], Place(i MOD 4, 4, order), 8) DO
        hex := hex & Fmt.Pad(Fmt.Unsigned(byte), 2, '0')
      END
    END;
    RETURN hex
  END Digest;

PROCEDURE RotateRight (x: Lane; n: [1 .. 31]): Lane =
  BEGIN
    RETURN Word.Or(ShiftRight(x, n), Word.LeftShift(x, 32 - n))
  END RotateRight;

PROCEDURE ShiftRight (x: Lane; n: [1 .. 31]): Lane =
  BEGIN
    RETURN Word.RightShift(Word.And(x, 16_FFFFFFFF), n)
  END ShiftRight;

BEGIN
END BlockDigest.
