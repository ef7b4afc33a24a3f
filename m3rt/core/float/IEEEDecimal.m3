MODULE IEEEDecimal;
(* Both directions rest on one exact step, "IEEENatural.Scale", which brings
   a number into 62 bits and tells whether anything was cut off. The rest is
   LONGINT arithmetic. *)

IMPORT IEEEBinary, IEEENatural, Long;
FROM IEEEBinary IMPORT Rounding;

CONST
  ChunkDigits = 9;
  Chunk = 1000000000L;

PROCEDURE DigitAt (READONLY d: T; place: INTEGER): Digit =
  VAR i := d.exponent - place;
  BEGIN
    IF 0 <= i AND i < d.count THEN RETURN d.digits[i] ELSE RETURN 0 END
  END DigitAt;

(*------------------------------------------------- decimal to binary ---*)

PROCEDURE Append (VAR d: T; digit: Digit; fractional: BOOLEAN) =
  BEGIN
    IF d.count = 0 THEN
      IF fractional THEN DEC(d.exponent) END;
      IF digit = 0 THEN RETURN END
    ELSIF NOT fractional THEN
      INC(d.exponent)
    END;
    IF d.count < Capacity THEN
      d.digits[d.count] := digit;
      INC(d.count)
    ELSIF digit # 0 THEN
      d.errorSign := 1
    END
  END Append;

PROCEDURE ExtendExponent (exponent: CARDINAL; digit: Digit): CARDINAL =
  BEGIN
    RETURN 10 * MIN(exponent, LAST(INTEGER) DIV 10 - 1) + digit
  END ExtendExponent;

PROCEDURE Shift (VAR d: T; places: INTEGER) =
  CONST Far = LAST(INTEGER) DIV 2;
  BEGIN
    INC(d.exponent, MAX(-Far, MIN(places, Far)))
  END Shift;

PROCEDURE ToBinary (READONLY d: T; READONLY format: IEEEBinary.Format): IEEEBinary.Bits =
  CONST Beyond = 330; (* exponents past it overflow or underflow all alike *)
  VAR
    n: IEEENatural.T;
    tens := MAX(-Beyond, MIN(d.exponent, Beyond)) - (d.count - 1);
    twos: INTEGER;
    exact: BOOLEAN;
    chunk := 0L;
    weight := 1L;
  BEGIN
    IF d.count = 0 THEN
      IF d.negative THEN RETURN format.sign ELSE RETURN 0L END
    END;
    FOR i := 0 TO d.count - 1 DO
      chunk := chunk * 10L + VAL(d.digits[i], LONGINT);
      weight := weight * 10L;
      IF weight = Chunk OR i = d.count - 1 THEN
        IEEENatural.MultiplyAdd(n, weight, chunk);
        chunk := 0L;
        weight := 1L
      END
    END;
    (* Aim at 58 bits. The fraction is log2(10), so this misses by at most 2. *)
    twos := 58 - IEEENatural.Width(n) - (tens * 217706) DIV 65536;
    exact := IEEENatural.Scale(n, twos, tens);
    RETURN IEEEBinary.Encode(format, d.negative, IEEENatural.Get(n), -twos,
                             truncated := NOT exact OR d.errorSign > 0)
  END ToBinary;

(*------------------------------------------------- binary to decimal ---*)

TYPE Scaled = RECORD floor: LONGINT; exact: BOOLEAN END;

PROCEDURE Shortest (VAR d: T; READONLY format: IEEEBinary.Format; READONLY x: IEEEBinary.Parts) =
  (* Take the interval of numbers that read back as "x", measured in a power
     of ten so small that it holds at least twenty integers. Drop digits for
     as long as it holds one, then choose the one nearest to "x". *)
  VAR
    twos := x.exponent - 2; (* count in quarters of the last bit *)
    tens := (twos * 78913) DIV 262144 - 1; (* the fraction is log10(2) *)
    n: IEEENatural.T;

  PROCEDURE Measure (quarters: LONGINT): Scaled =
    VAR exact: BOOLEAN;
    BEGIN
      IEEENatural.Set(n, 4L * x.significand + quarters);
      exact := IEEENatural.Scale(n, twos, -tens);
      RETURN Scaled{IEEENatural.Get(n), exact}
    END Measure;

  PROCEDURE Lowest (quarters: LONGINT; included: BOOLEAN): LONGINT =
    VAR bound := Measure(quarters);
    BEGIN
      RETURN bound.floor + VAL(ORD(NOT (bound.exact AND included)), LONGINT)
    END Lowest;

  PROCEDURE Highest (quarters: LONGINT; included: BOOLEAN): LONGINT =
    VAR bound := Measure(quarters);
    BEGIN
      RETURN bound.floor - VAL(ORD(bound.exact AND NOT included), LONGINT)
    END Highest;

  VAR
    even := x.significand MOD 2L = 0L;
    gapBelow := 4L;
    unit := 1L;
    low, high, best: LONGINT;
    target: Scaled;
  BEGIN
    Clear(d, x.negative);
    IF x.significand = 0L THEN RETURN END;
    IF x.significand = Long.LeftShift(1L, format.precision - 1)
         AND x.exponent > format.minExponent THEN
      gapBelow := 2L
    END;
    target := Measure(0L);
    CASE IEEEBinary.CurrentRounding(x.negative) OF
    | Rounding.Nearest => low := Lowest(-(gapBelow DIV 2L), even); high := Highest(2L, even)
    | Rounding.Inward => low := Lowest(-gapBelow, FALSE); high := Highest(0L, TRUE)
    | Rounding.Outward => low := Lowest(0L, TRUE); high := Highest(4L, FALSE)
    END;
    WHILE Long.Divide(low + 9L, 10L) <= Long.Divide(high, 10L) DO
      low := Long.Divide(low + 9L, 10L);
      high := Long.Divide(high, 10L);
      unit := unit * 10L;
      INC(tens)
    END;
    best := MAX(low, MIN(NearestMultiple(target, unit), high));
    IF best * unit > target.floor THEN
      d.errorSign := -1
    ELSIF best * unit < target.floor OR NOT target.exact THEN
      d.errorSign := 1
    END;
    PutReversed(d, best, 1);
    Finish(d, tens)
  END Shortest;

PROCEDURE NearestMultiple (READONLY x: Scaled; unit: LONGINT): LONGINT =
  (* How many of the even number "unit" come nearest to "x". *)
  VAR count := Long.Divide(x.floor, unit); excess := x.floor - count * unit - unit DIV 2L;
  BEGIN
    IF excess > 0L OR excess = 0L AND (NOT x.exact OR count MOD 2L = 1L) THEN
      RETURN count + 1L
    END;
    RETURN count
  END NearestMultiple;

PROCEDURE Exact (VAR d: T; READONLY x: IEEEBinary.Parts) =
  VAR n: IEEENatural.T; tens := MIN(x.exponent, 0); chunk: LONGINT;
  BEGIN
    Clear(d, x.negative);
    IEEENatural.Set(n, x.significand);
    EVAL IEEENatural.Scale(n, x.exponent, -tens);
    WHILE n.length > 0 DO
      chunk := IEEENatural.Divide(n, Chunk);
      PutReversed(d, chunk, ChunkDigits * ORD(n.length > 0))
    END;
    Finish(d, tens)
  END Exact;

PROCEDURE Clear (VAR d: T; negative: BOOLEAN) =
  BEGIN
    d.negative := negative;
    d.count := 0;
    d.exponent := 0;
    d.errorSign := 0
  END Clear;

PROCEDURE PutReversed (VAR d: T; n: LONGINT; atLeast: INTEGER) =
  BEGIN
    WHILE n # 0L OR atLeast > 0 DO
      d.digits[d.count] := VAL(Long.Mod(n, 10L), INTEGER);
      INC(d.count);
      n := Long.Divide(n, 10L);
      DEC(atLeast)
    END
  END PutReversed;

PROCEDURE Finish (VAR d: T; lastPlace: INTEGER) =
  (* Turn the reversed digits around. *)
  VAR digit: Digit;
  BEGIN
    FOR i := 0 TO d.count DIV 2 - 1 DO
      digit := d.digits[i];
      d.digits[i] := d.digits[d.count - 1 - i];
      d.digits[d.count - 1 - i] := digit
    END;
    d.exponent := lastPlace + d.count - 1;
    DropZeros(d)
  END Finish;

PROCEDURE DropZeros (VAR d: T) =
  BEGIN
    WHILE d.count > 0 AND d.digits[d.count - 1] = 0 DO DEC(d.count) END;
    IF d.count = 0 THEN d.exponent := 0 END
  END DropZeros;

PROCEDURE Round (VAR d: T; place: INTEGER) =
  VAR kept := d.exponent - place + 1; next := DigitAt(d, place - 1); up: BOOLEAN;
  BEGIN
    IF d.count = 0 OR kept >= d.count THEN RETURN END;
    CASE IEEEBinary.CurrentRounding(d.negative) OF
    | Rounding.Inward => up := FALSE
    | Rounding.Outward => up := TRUE
    | Rounding.Nearest =>
        up := next > 5 OR next = 5 AND (d.count > kept + 1 OR DigitAt(d, place) MOD 2 = 1)
    END;
    IF NOT up THEN Truncate(d, place); RETURN END;
    d.count := MAX(kept, 0);
    WHILE d.count > 0 AND d.digits[d.count - 1] = 9 DO DEC(d.count) END;
    IF d.count > 0 THEN
      INC(d.digits[d.count - 1])
    ELSE
      d.digits[0] := 1;
      d.count := 1;
      d.exponent := MAX(d.exponent + 1, place)
    END
  END Round;

PROCEDURE Truncate (VAR d: T; place: INTEGER) =
  BEGIN
    d.count := MAX(0, MIN(d.count, d.exponent - place + 1));
    DropZeros(d)
  END Truncate;

BEGIN
END IEEEDecimal.
