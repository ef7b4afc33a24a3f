UNSAFE MODULE Main;

IMPORT Fmt, IO, LongRealRep, RealRep;

VAR x := -6.0; y := 0.75D0;
BEGIN
  <*ASSERT LOOPHOLE(x, RealRep.T) = RealRep.T{sign := 1, exponent := 129, significand := 16_400000}*>
  <*ASSERT LOOPHOLE(y, LongRealRep.T) = LongRealRep.T{exponent := 1022, significand0 := 16_80000}*>
  IO.Put(Fmt.Real(LOOPHOLE(RealRep.NegInf, REAL)) & " " & Fmt.LongReal(LOOPHOLE(LongRealRep.Nan, LONGREAL)) & "\n")
END Main.
