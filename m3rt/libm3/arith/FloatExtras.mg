GENERIC MODULE FloatExtras (Real, Float);

IMPORT FloatMode;
FROM FloatMode IMPORT Flag, RoundingMode;

CONST
  Zero = FLOAT(0, T);
  One = FLOAT(1, T);

PROCEDURE ToBinary (x: T): Binary RAISES {FloatMode.Trap} =
  VAR binary := Binary{0, NEW(REF ARRAY OF [0 .. 1], Real.Precision)};
  BEGIN
    <*ASSERT Float.Finite(x)*>
    IF x # Zero THEN binary.exp := Float.ILogb(x) END;
    x := Float.Scalb(ABS(x), -binary.exp);
    FOR i := 0 TO Real.Precision - 1 DO
      binary.bits[i] := TRUNC(x);
      x := (x - FLOAT(binary.bits[i], T)) * (One + One)
    END;
    RETURN binary
  END ToBinary;

PROCEDURE RaiseInvalid (): T RAISES {FloatMode.Trap} =
  BEGIN
    RETURN Float.CopySign(Float.Sqrt(-One), One)
  END RaiseInvalid;

PROCEDURE RaiseDivByZero (sign: [-1 .. 1] := 1): T RAISES {FloatMode.Trap} =
  BEGIN
    RETURN Float.CopySign(Float.Logb(Zero), FLOAT(sign, T))
  END RaiseDivByZero;

PROCEDURE RaiseLargeOverflow (sign: [-1 .. 1] := 1): T RAISES {FloatMode.Trap} =
  BEGIN
    RETURN Float.Scalb(Float.CopySign(Real.MaxFinite, FLOAT(sign, T)), Real.Precision)
  END RaiseLargeOverflow;

PROCEDURE RaiseLargeUnderflow (sign: [-1 .. 1] := 1): T RAISES {FloatMode.Trap} =
  BEGIN
    RETURN Float.Scalb(Float.CopySign(Real.MinPos, FLOAT(sign, T)), -Real.Precision)
  END RaiseLargeUnderflow;

PROCEDURE Round (x: T): INTEGER =
  BEGIN
    CASE FloatMode.GetRounding() OF
    | RoundingMode.TowardMinusInfinity => RETURN FLOOR(x)
    | RoundingMode.TowardPlusInfinity => RETURN CEILING(x)
    | RoundingMode.TowardZero => RETURN TRUNC(x)
    ELSE
      WITH whole = TRUNC(x), twiceRest = ABS(x - FLOAT(whole, T)) * (One + One) DO
        IF twiceRest < One OR twiceRest = One AND whole MOD 2 = 0 THEN RETURN whole END;
        IF x < Zero THEN RETURN whole - 1 ELSE RETURN whole + 1 END
      END
    END
  END Round;

PROCEDURE SetFlag (f: Flag) RAISES {FloatMode.Failure} =
  BEGIN
    EVAL FloatMode.SetFlags(FloatMode.GetFlags() + SET OF Flag{f})
  END SetFlag;

PROCEDURE SetBehaviors (f: SET OF Flag; b: FloatMode.Behavior) RAISES {FloatMode.Failure} =
  BEGIN
    FOR flag := FIRST(Flag) TO LAST(Flag) DO
      IF flag IN f THEN FloatMode.SetBehavior(flag, b) END
    END
  END SetBehaviors;

BEGIN
END FloatExtras.
