MODULE Fingerprint;
(* A fingerprint is a remainder of polynomials over GF(2). Its lowest bit is
   the coefficient of "x^63". Programs store fingerprints, and CM3's compiler has
   some written into it, so none of the constants here may ever change. *)

IMPORT IntegerDigits, Long, SplitMix, Text;

CONST
  Modulus = 16_19B9648006EE40B5L; (* the "P" of CM3's "PolyBasis"; "x^64" is implied *)
  Start = FIRST(LONGINT); (* the polynomial 1, so that leading zero bytes count *)

VAR timesX8: ARRAY [0 .. 255] OF Long.T;

PROCEDURE Pack (READONLY fp: T): Long.T =
  VAR bits := 0L;
  BEGIN
    FOR i := LAST(fp.byte) TO 0 BY -1 DO
      bits := Long.Or(Long.LeftShift(bits, 8), VAL(fp.byte[i], LONGINT))
    END;
    RETURN bits
  END Pack;

PROCEDURE Unpack (bits: Long.T): T =
  VAR fp: T;
  BEGIN
    FOR i := 0 TO LAST(fp.byte) DO fp.byte[i] := VAL(Long.Extract(bits, 8 * i, 8), INTEGER) END;
    RETURN fp
  END Unpack;

PROCEDURE FromChars (READONLY buff: ARRAY OF CHAR; READONLY fp: T): T =
  VAR bits := Pack(fp);
  BEGIN
    FOR i := 0 TO LAST(buff) DO
      WITH shifted = Long.Insert(Long.RightShift(bits, 8), VAL(ORD(buff[i]), LONGINT), 56, 8) DO
        bits := Long.Xor(shifted, timesX8[VAL(Long.And(bits, 255L), INTEGER)])
      END
    END;
    RETURN Unpack(bits)
  END FromChars;

PROCEDURE FromText (txt: TEXT): T =
  VAR fp := Unpack(Start); length := Text.Length(txt); buffer: ARRAY [0 .. 255] OF CHAR;
  BEGIN
    IF Text.HasWideChars(txt) THEN RETURN FromWideText(txt) END;
    FOR start := 0 TO length - 1 BY NUMBER(buffer) DO
      Text.SetChars(buffer, txt, start);
      fp := FromChars(SUBARRAY(buffer, 0, MIN(length - start, NUMBER(buffer))), fp)
    END;
    RETURN fp
  END FromText;

PROCEDURE FromWideText (txt: TEXT): T =
  (* Agrees with "FromChars" on characters that fit in a CHAR. *)
  VAR fp := Unpack(Start); code: INTEGER;
  BEGIN
    FOR i := 0 TO Text.Length(txt) - 1 DO
      code := ORD(Text.GetWideChar(txt, i));
      IF code <= ORD(LAST(CHAR)) THEN
        fp := FromChars(ARRAY OF CHAR{VAL(code, CHAR)}, fp)
      ELSE
        fp := Combine(fp, Unpack(VAL(code, LONGINT)))
      END
    END;
    RETURN fp
  END FromWideText;

PROCEDURE Combine (READONLY fp1, fp2: T): T =
  BEGIN
    (* Not linear, so that no sum of fingerprints cancels by construction. *)
    RETURN Unpack(SplitMix.Mix(Long.Plus(SplitMix.Mix(Pack(fp1)), Pack(fp2))))
  END Combine;

PROCEDURE Equal (READONLY fp1, fp2: T): BOOLEAN =
  BEGIN
    RETURN fp1 = fp2
  END Equal;

PROCEDURE Hash (READONLY fp: T): INTEGER =
  BEGIN
    RETURN IntegerDigits.ToWord(SplitMix.Mix(Pack(fp)))
  END Hash;

PROCEDURE TimesX (p: Long.T): Long.T =
  BEGIN
    RETURN Long.Xor(Long.RightShift(p, 1), Long.And(p, 1L) * Modulus)
  END TimesX;

BEGIN
  FOR low := 0 TO LAST(timesX8) DO
    timesX8[low] := VAL(low, LONGINT);
    FOR bit := 1 TO 8 DO timesX8[low] := TimesX(timesX8[low]) END
  END;
  OfEmpty := Unpack(Start)
END Fingerprint.
