GENERIC MODULE Float (R);

IMPORT FPU, FloatMode, IEEEBinary, IEEEDecimal, Long;

CONST
  IsSingle = R.Precision = IEEEBinary.Single.precision;
  Format = ARRAY BOOLEAN OF IEEEBinary.Format{IEEEBinary.Double, IEEEBinary.Single}[IsSingle];

PROCEDURE ToBits (x: T): IEEEBinary.Bits =
  BEGIN
    IF IsSingle THEN RETURN IEEEBinary.OfReal(FLOAT(x, REAL)) END;
    RETURN IEEEBinary.OfLongReal(FLOAT(x, LONGREAL))
  END ToBits;

PROCEDURE FromBits (bits: IEEEBinary.Bits): T =
  BEGIN
    IF IsSingle THEN RETURN FLOAT(IEEEBinary.ToReal(bits), T) END;
    RETURN FLOAT(IEEEBinary.ToLongReal(bits), T)
  END FromBits;

PROCEDURE Magnitude (x: T): IEEEBinary.Bits =
  BEGIN
    RETURN Long.And(ToBits(x), Long.Not(Format.sign))
  END Magnitude;

PROCEDURE Decode (x: T): IEEEBinary.Parts =
  BEGIN
    RETURN IEEEBinary.Decode(Format, ToBits(x))
  END Decode;

PROCEDURE Class (x: T): IEEEClass =
  BEGIN
    RETURN Decode(x).class
  END Class;

PROCEDURE Finite (x: T): BOOLEAN =
  BEGIN
    RETURN Magnitude(x) < Format.infinity
  END Finite;

PROCEDURE IsNaN (x: T): BOOLEAN =
  BEGIN
    RETURN Magnitude(x) > Format.infinity
  END IsNaN;

PROCEDURE Sign (x: T): [0 .. 1] =
  BEGIN
    RETURN ORD(Magnitude(x) # ToBits(x))
  END Sign;

PROCEDURE CopySign (x, y: T): T =
  BEGIN
    RETURN FromBits(Long.Or(Magnitude(x), Long.And(ToBits(y), Format.sign)))
  END CopySign;

PROCEDURE Unordered (x, y: T): BOOLEAN =
  BEGIN
    RETURN IsNaN(x) OR IsNaN(y)
  END Unordered;

PROCEDURE Differs (x, y: T): BOOLEAN =
  BEGIN
    RETURN NOT Unordered(x, y) AND x # y
  END Differs;

PROCEDURE Scalb (x: T; n: INTEGER): T =
  CONST Beyond = 10000; (* enough to carry any value out of range *)
  VAR parts := Decode(x);
  BEGIN
    IF parts.class # IEEEClass.Normal AND parts.class # IEEEClass.Denormal THEN RETURN x END;
    RETURN FromBits(IEEEBinary.Encode(Format, parts.negative, parts.significand,
                                      parts.exponent + MAX(-Beyond, MIN(n, Beyond))))
  END Scalb;

PROCEDURE ILogb (x: T): INTEGER =
  VAR parts := Decode(x);
  BEGIN
    CASE parts.class OF
    | IEEEClass.SignalingNaN, IEEEClass.QuietNaN => RETURN 0
    | IEEEClass.Infinity => RETURN LAST(INTEGER)
    | IEEEClass.Zero => RETURN FIRST(INTEGER)
    | IEEEClass.Normal, IEEEClass.Denormal =>
        RETURN parts.exponent + IEEEBinary.Width(parts.significand) - 1
    END
  END ILogb;

PROCEDURE Logb (x: T): T =
  VAR parts := Decode(x);
  BEGIN
    CASE parts.class OF
    | IEEEClass.SignalingNaN, IEEEClass.QuietNaN, IEEEClass.Infinity => RETURN ABS(x)
    | IEEEClass.Zero =>
        IEEEBinary.Raise(FloatMode.Flag.DivByZero);
        RETURN -FromBits(Format.infinity)
    | IEEEClass.Normal, IEEEClass.Denormal => RETURN FLOAT(parts.exponent + R.Precision - 1, T)
    END
  END Logb;

PROCEDURE NextAfter (x, y: T): T =
  VAR next: T;
  BEGIN
    IF Unordered(x, y) THEN RETURN x + y END;
    IF x = y THEN RETURN x END;
    IF Magnitude(x) = 0L THEN
      next := CopySign(R.MinPos, y)
    ELSIF (x < y) = (Sign(x) = 0) THEN
      next := FromBits(ToBits(x) + 1L)
    ELSE
      next := FromBits(ToBits(x) - 1L)
    END;
    CASE Class(next) OF
    | IEEEClass.Infinity => IEEEBinary.Raise(FloatMode.Flag.Overflow)
    | IEEEClass.Denormal, IEEEClass.Zero => IEEEBinary.Raise(FloatMode.Flag.Underflow)
    ELSE RETURN next
    END;
    IEEEBinary.Raise(FloatMode.Flag.Inexact);
    RETURN next
  END NextAfter;

PROCEDURE Sqrt (x: T): T =
  BEGIN
    (* LONGREAL has over twice the bits of REAL, so rounding twice is harmless. *)
    RETURN FLOAT(FPU.sqrt(FLOAT(x, LONGREAL)), T)
  END Sqrt;

PROCEDURE FromDecimal (sign: [0 .. 1]; READONLY digits: ARRAY OF [0 .. 9]; exp: INTEGER): T =
  VAR decimal: IEEEDecimal.T;
  BEGIN
    decimal.negative := sign = 1;
    FOR i := 0 TO LAST(digits) DO IEEEDecimal.Append(decimal, digits[i], fractional := i > 0) END;
    IEEEDecimal.Shift(decimal, exp);
    RETURN FromBits(IEEEDecimal.ToBinary(decimal, Format))
  END FromDecimal;

PROCEDURE ToDecimal (x: T): DecimalApprox =
  VAR parts := Decode(x); decimal: IEEEDecimal.T; result: DecimalApprox;
  BEGIN
    IF Finite(x) THEN IEEEDecimal.Shortest(decimal, Format, parts) END;
    result.class := parts.class;
    result.sign := ORD(parts.negative);
    result.len := MAX(decimal.count, 1);
    result.exp := decimal.exponent;
    result.errorSign := decimal.errorSign;
    FOR i := 0 TO LAST(result.digits) DO
      result.digits[i] := IEEEDecimal.DigitAt(decimal, decimal.exponent - i)
    END;
    RETURN result
  END ToDecimal;

BEGIN
END Float.
