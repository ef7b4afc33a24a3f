UNSAFE MODULE Main;
(* FloatExtras, and polynomials. *)

IMPORT FloatMode, Fmt, IO, LongFloatExtras, Poly, RealFloatExtras;
FROM FloatMode IMPORT Flag, RoundingMode;

<*FATAL ANY*>

PROCEDURE Show (x: LONGREAL; flag: Flag) =
  BEGIN
    <*ASSERT flag IN FloatMode.SetFlags(FloatMode.NoFlags)*>
    IO.Put(Fmt.LongReal(x) & "\n")
  END Show;

PROCEDURE Floats () =
  CONST Halves = ARRAY OF REAL{-2.5, -0.75, 0.5, 1.5};
  VAR binary := RealFloatExtras.ToBinary(-5.5);
  BEGIN
    FOR i := 0 TO 5 DO IO.PutInt(binary.bits[i]) END;
    IO.Put(Fmt.F(" of %s, exponent %s\n", Fmt.Int(NUMBER(binary.bits^)), Fmt.Int(binary.exp)));
    Show(LongFloatExtras.RaiseInvalid(), Flag.Invalid);
    Show(LongFloatExtras.RaiseDivByZero(), Flag.DivByZero);
    Show(LongFloatExtras.RaiseLargeOverflow(-1), Flag.Overflow);
    Show(LongFloatExtras.RaiseLargeUnderflow(), Flag.Underflow);
    LongFloatExtras.SetFlag(Flag.Overflow);
    Show(1.0D0, Flag.Overflow);
    FOR mode := RoundingMode.TowardZero TO RoundingMode.NearestElseEven BY -1 DO
      FloatMode.SetRounding(mode);
      FOR i := 0 TO LAST(Halves) DO IO.Put(" " & Fmt.Int(RealFloatExtras.Round(Halves[i]))) END;
      IO.Put("\n")
    END
  END Floats;

PROCEDURE Polynomials () =
  VAR p := Poly.ONE; bytes: Poly.Bytes; copy: Poly.T;
  BEGIN
    FOR i := 1 TO 200 DO
      p := Poly.TimesX(p);
      <*ASSERT p = Poly.Power(i) AND Poly.Product(p, Poly.X) = Poly.Power(i + 1)*>
    END;
    Poly.ToBytes(p, bytes);
    Poly.FromBytes(bytes, copy);
    <*ASSERT copy = p AND Poly.Sum(p, p) = Poly.ZERO*>
    <*ASSERT Poly.ComputeMod(Poly.X, ADR(bytes), 8) = Poly.Sum(Poly.Power(65), p)*>
    IO.Put(Fmt.Int(Poly.Power(71)[0]) & " " & Fmt.Int(Poly.Power(71)[1]) & "\n")
  END Polynomials;

BEGIN
  Floats();
  Polynomials()
END Main.
