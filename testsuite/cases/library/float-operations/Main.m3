(* The Float instances, and Real, LongReal and Extended as generic arguments. *)
MODULE Main;

IMPORT Extended, ExtendedFloat, Fmt, IEEESpecial, IO, LongFloat, LongReal, LongrealType,
       Real, RealFloat, RealType;
FROM RealFloat IMPORT IEEEClass;

<* FATAL ANY *>

TYPE Digits = ARRAY OF [0 .. 9];

PROCEDURE ShowDecimal (x: LONGREAL) =
  VAR d := LongFloat.ToDecimal(x);
  BEGIN
    FOR i := 0 TO d.len - 1 DO IO.Put(Fmt.Int(d.digits[i])) END;
    IO.Put(Fmt.F(" sign %s exp %s error %s\n", Fmt.Int(d.sign), Fmt.Int(d.exp), Fmt.Int(d.errorSign)));
    <* ASSERT LongFloat.FromDecimal(d.sign, SUBARRAY(d.digits, 0, d.len), d.exp) = x *>
  END ShowDecimal;

VAR infinity := IEEESpecial.RealPosInf; nan := IEEESpecial.RealNan;
BEGIN
  <* ASSERT RealFloat.Class(Real.MinPos) = IEEEClass.Denormal *>
  <* ASSERT RealFloat.Class(Real.MinPosNormal) = IEEEClass.Normal *>
  <* ASSERT RealFloat.Class(nan) = IEEEClass.QuietNaN AND RealFloat.IsNaN(nan) *>
  <* ASSERT LongFloat.Class(IEEESpecial.LongNegInf) = IEEEClass.Infinity *>
  <* ASSERT ExtendedFloat.ToDecimal(-0.0X0).class = IEEEClass.Zero *>
  <* ASSERT RealFloat.Finite(Real.MaxFinite) AND NOT RealFloat.Finite(infinity) *>
  <* ASSERT RealFloat.Sign(RealFloat.CopySign(0.0, -2.0)) = 1 AND RealFloat.Sign(0.0) = 0 *>
  <* ASSERT RealFloat.Unordered(1.0, nan) AND NOT RealFloat.Differs(1.0, nan) *>
  <* ASSERT RealFloat.Differs(1.0, 2.0) AND NOT RealFloat.Differs(0.0, -0.0) *>

  <* ASSERT RealFloat.ILogb(Real.MinPos) = -149 AND RealFloat.Logb(Real.MinPos) = -126.0 *>
  <* ASSERT LongFloat.ILogb(-1023.9D0) = 9 AND LongFloat.Logb(0.3D0) = -2.0D0 *>
  <* ASSERT RealFloat.ILogb(0.0) = FIRST(INTEGER) AND RealFloat.Logb(0.0) = -infinity *>
  <* ASSERT RealFloat.ILogb(-infinity) = LAST(INTEGER) AND RealFloat.ILogb(nan) = 0 *>

  <* ASSERT RealFloat.Scalb(Real.MinPos, 149) = 1.0 AND RealFloat.Scalb(-3.0, 4) = -48.0 *>
  <* ASSERT RealFloat.Scalb(3.0, -150) = 2.0 * Real.MinPos AND RealFloat.Scalb(1.0, 128) = infinity *>
  <* ASSERT LongFloat.Scalb(1.0D0, LAST(INTEGER)) = IEEESpecial.LongPosInf *>
  <* ASSERT LongFloat.Scalb(LongReal.MaxFinite, FIRST(INTEGER)) = 0.0D0 *>

  <* ASSERT RealFloat.NextAfter(0.0, -1.0) = -Real.MinPos *>
  <* ASSERT RealFloat.NextAfter(-1.0, 0.0) = -0.99999994 AND RealFloat.NextAfter(1.0, 1.0) = 1.0 *>
  <* ASSERT RealFloat.NextAfter(infinity, 0.0) = Real.MaxFinite *>
  <* ASSERT ExtendedFloat.NextAfter(Extended.MinPosNormal, 1.0X0)
              = Extended.MinPosNormal + Extended.MinPos *>
  <* ASSERT RealFloat.Sqrt(2.0) = 1.4142135 AND LongFloat.IsNaN(LongFloat.Sqrt(-1.0D0)) *>

  <* ASSERT RealFloat.FromDecimal(1, Digits{0, 0, 1, 2, 5}, 2) = -1.25 *>
  <* ASSERT RealFloat.FromDecimal(0, Digits{}, 5) = 0.0 *>
  <* ASSERT RealFloat.FromDecimal(0, Digits{1}, LAST(INTEGER)) = infinity *>
  <* ASSERT RealFloat.Sign(RealFloat.FromDecimal(1, Digits{0, 1}, FIRST(INTEGER))) = 1 *>
  ShowDecimal(0.1D0);
  ShowDecimal(-0.3D0);
  ShowDecimal(1250.0D0);
  ShowDecimal(1.0D23);

  <* ASSERT Real.Equal(0.0, -0.0) AND RealType.Hash(0.0) = Real.Hash(-0.0) *>
  <* ASSERT LongReal.Hash(1.0D0) # LongrealType.Hash(2.0D0) *>
  <* ASSERT Real.Compare(1.0, 2.0) = -1 AND Extended.Compare(2.0X0, 1.0X0) = 1 *>
END Main.
