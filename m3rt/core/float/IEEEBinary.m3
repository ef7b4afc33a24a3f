UNSAFE MODULE IEEEBinary;

IMPORT FloatMode, FloatModeC, Long, Word;
FROM FloatMode IMPORT Flag, RoundingMode;

TYPE Signed32 = [-16_7FFFFFFF - 1 .. 16_7FFFFFFF];

PROCEDURE OfReal (x: REAL): Bits =
  BEGIN
    RETURN Long.And(VAL(LOOPHOLE(x, Signed32), LONGINT), 16_FFFFFFFFL)
  END OfReal;

PROCEDURE OfLongReal (x: LONGREAL): Bits =
  BEGIN
    RETURN LOOPHOLE(x, LONGINT)
  END OfLongReal;

PROCEDURE ToReal (bits: Bits): REAL =
  VAR signed: Signed32 := VAL(Long.Xor(bits, Single.sign) - Single.sign, INTEGER);
  BEGIN
    RETURN LOOPHOLE(signed, REAL)
  END ToReal;

PROCEDURE ToLongReal (bits: Bits): LONGREAL =
  BEGIN
    RETURN LOOPHOLE(bits, LONGREAL)
  END ToLongReal;

PROCEDURE LeadingBit (READONLY format: Format): LONGINT =
  BEGIN
    RETURN Long.LeftShift(1L, format.precision - 1)
  END LeadingBit;

PROCEDURE QuietNaN (READONLY format: Format): Bits =
  BEGIN
    RETURN format.infinity + LeadingBit(format) DIV 2L
  END QuietNaN;

PROCEDURE Decode (READONLY format: Format; bits: Bits): Parts =
  VAR
    magnitude := Long.And(bits, Long.Not(format.sign));
    biased := VAL(Long.RightShift(magnitude, format.precision - 1), INTEGER);
    parts := Parts{Class.Normal, magnitude # bits,
                   Long.And(magnitude, LeadingBit(format) - 1L), format.minExponent};
  BEGIN
    IF magnitude >= QuietNaN(format) THEN
      parts.class := Class.QuietNaN
    ELSIF magnitude > format.infinity THEN
      parts.class := Class.SignalingNaN
    ELSIF magnitude = format.infinity THEN
      parts.class := Class.Infinity
    ELSIF magnitude = 0L THEN
      parts.class := Class.Zero
    ELSIF biased = 0 THEN
      parts.class := Class.Denormal
    ELSE
      parts.significand := parts.significand + LeadingBit(format);
      INC(parts.exponent, biased - 1)
    END;
    RETURN parts
  END Decode;

PROCEDURE Encode (READONLY format: Format; negative: BOOLEAN; significand: LONGINT;
                  exponent: INTEGER; truncated := FALSE): Bits =
  CONST MaxScale = 2046; (* overflows in both formats, without wrapping "Bits" around *)
  VAR
    unit := MAX(exponent + Width(significand) - format.precision, format.minExponent);
    dropped := MIN(unit - exponent, 63);
    kept := Long.Shift(significand, -dropped);
    scale := VAL(MIN(unit - format.minExponent, MaxScale), LONGINT);
    (* The leading bit, and any carry, add to the exponent field. *)
    bits := Long.Plus(scale * LeadingBit(format), kept);
    rest := significand - Long.Shift(kept, dropped);
  BEGIN
    IF Long.LT(bits, format.infinity) AND (rest # 0L OR truncated) THEN
      Raise(Flag.Inexact);
      IF kept < LeadingBit(format) THEN Raise(Flag.Underflow) END;
      CASE CurrentRounding(negative) OF
      | Rounding.Inward =>
      | Rounding.Outward => bits := bits + 1L
      | Rounding.Nearest =>
          WITH half = Long.LeftShift(1L, dropped - 1) DO
            IF rest > half OR rest = half AND (truncated OR kept MOD 2L = 1L) THEN
              bits := bits + 1L
            END
          END
      END
    END;
    IF Long.GE(bits, format.infinity) THEN
      Raise(Flag.Inexact);
      Raise(Flag.Overflow);
      bits := format.infinity;
      IF CurrentRounding(negative) = Rounding.Inward THEN bits := bits - 1L END
    END;
    IF negative THEN RETURN Long.Or(bits, format.sign) ELSE RETURN bits END
  END Encode;

PROCEDURE CurrentRounding (negative: BOOLEAN): Rounding =
  CONST Directed = ARRAY BOOLEAN OF Rounding{Rounding.Inward, Rounding.Outward};
  BEGIN
    CASE FloatMode.GetRounding() OF
    | RoundingMode.TowardZero => RETURN Rounding.Inward
    | RoundingMode.TowardMinusInfinity => RETURN Directed[negative]
    | RoundingMode.TowardPlusInfinity => RETURN Directed[NOT negative]
    ELSE RETURN Rounding.Nearest
    END
  END CurrentRounding;

PROCEDURE Raise (flag: Flag) =
  BEGIN
    FloatModeC.RaiseFlags(Word.LeftShift(1, ORD(flag)))
  END Raise;

PROCEDURE Width (n: LONGINT): CARDINAL =
  VAR width := 0; step := 32;
  BEGIN
    WHILE step > 0 DO
      IF Long.RightShift(n, step) # 0L THEN
        n := Long.RightShift(n, step);
        INC(width, step)
      END;
      step := step DIV 2
    END;
    RETURN width + ORD(n # 0L)
  END Width;

BEGIN
END IEEEBinary.
