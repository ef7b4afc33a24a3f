(* Math, Random, RandomPerm, Swap, and the ordinal arguments for generics. *)
MODULE Main;

IMPORT Address, Boolean, Char, Ctypes, Fmt, IEEESpecial, IO, Int32, Int64, Integer, LongFloat, Longint,
       Math, Random, RandomPerm, RandomReal, Refany, RuntimeError, Swap, WideChar, Word;

PROCEDURE Mathematics () =
  PROCEDURE Show (READONLY values: ARRAY OF LONGREAL) =
    BEGIN
      FOR i := 0 TO LAST(values) DO IO.Put(Fmt.LongReal(values[i], prec := 4) & ";") END;
      IO.Put("\n")
    END Show;

  TYPE Values = ARRAY OF LONGREAL;
  CONST H = 0.5D0;
  VAR exponent: Ctypes.int; whole: LONGREAL; apply := Math.sqrt;
  BEGIN
    Show(Values{apply(H), Math.pow(H, 3.0D0), Math.exp(H), Math.log(H), Math.log10(H), Math.expm1(H),
                Math.log1p(H), Math.erf(H), Math.erfc(H), Math.gamma(-H)});
    Show(Values{Math.sin(H), Math.cos(H), Math.tan(H), Math.asin(H), Math.acos(H), Math.atan(H),
                Math.sinh(H), Math.cosh(H), Math.tanh(H), Math.asinh(H), Math.acosh(3.0D0), Math.atanh(H)});
    Show(Values{Math.j0(H), Math.j1(H), Math.jn(2, H), Math.y0(H), Math.y1(H), Math.yn(2, H)});
    <* ASSERT Math.signgam = -1 *>
    <* ASSERT Math.atan2(0.0D0, -1.0D0) = Math.Pi AND Math.Degree * 180.0D0 = Math.Pi *>
    <* ASSERT Math.cabs(Math.Complex{3.0D0, 4.0D0}) = 5.0D0 AND Math.rint(2.5D0) = 2.0D0 *>
    <* ASSERT Math.floor(-H) = -1.0D0 AND Math.ceil(H) = 1.0D0 AND Math.fabs(-H) = H *>
    <* ASSERT Math.fmod(5.0D0, 3.0D0) = 2.0D0 AND Math.drem(5.0D0, 3.0D0) = -1.0D0 *>
    <* ASSERT Math.frexp(0.125D0, exponent) = H AND exponent = -2 AND Math.ldexp(H, -2) = 0.125D0 *>
    <* ASSERT Math.modf(-2.5D0, whole) = -H AND whole = -2.0D0 AND LongFloat.IsNaN(apply(-H)) *>
  END Mathematics;

PROCEDURE Generators () =
  VAR r := NEW(Random.Default).init(fixed := TRUE); tally := ARRAY [-1 .. 1] OF INTEGER{0, ..};
      heads := 0; sum := 0.0D0;
  BEGIN
    (* SplitMix64 from the state 0, modulo 1000. *)
    FOR i := 1 TO 3 DO IO.Put(Fmt.Int(r.integer(0, 999)) & " ") END;
    FOR i := 1 TO 9000 DO
      INC(tally[r.integer(-1, 1)]);
      INC(heads, ORD(r.boolean()));
      sum := sum + r.longreal(2.0D0, 4.0D0);
      <* ASSERT r.real(1.0, 1.0000001) = 1.0 AND RandomReal.Real(r) < 1.0 *>
      <* ASSERT r.integer(-5, LAST(INTEGER)) >= -5 *>
    END;
    <* ASSERT ABS(tally[-1] - 3000) < 200 AND ABS(tally[1] - 3000) < 200 *>
    <* ASSERT ABS(heads - 4500) < 200 AND ABS(sum - 27000.0D0) < 200.0D0 *>
    <* ASSERT r.integer(7, 7) = 7 AND r.extended(2.0X0, 2.0X0) = 2.0X0 *>
    <* ASSERT LongFloat.Finite(r.longreal(IEEESpecial.LongNegInf, IEEESpecial.LongPosInf)) *>
    <* ASSERT NEW(Random.Default).init().longreal() # NEW(Random.Default).init().longreal() *>
    TRY EVAL r.integer(1, 0) EXCEPT RuntimeError.E => IO.Put("empty ") END;
    TRY EVAL r.real(1.0, 0.0) EXCEPT RuntimeError.E => IO.Put("empty\n") END
  END Generators;

PROCEDURE CheckPermutation (p: RandomPerm.T; size: CARDINAL) =
  <* FATAL RandomPerm.Exhausted *>
  VAR seen := SET OF [0 .. 99]{}; twin := p.copy(); moved := 0; exhausted := FALSE;
  BEGIN
    FOR i := 0 TO size - 1 DO
      <* ASSERT p.index() = i AND p.size() = size *>
      WITH n = p.next() DO
        <* ASSERT n < size AND NOT n IN seen AND twin.next() = n *>
        seen := seen + SET OF [0 .. 99]{n};
        INC(moved, ORD(n # i))
      END
    END;
    TRY EVAL p.next() EXCEPT RandomPerm.Exhausted => exhausted := TRUE END;
    <* ASSERT exhausted AND p.index() = 0 AND TYPECODE(twin) = TYPECODE(p) *>
    <* ASSERT size < 30 OR moved > size DIV 2 *>
  END CheckPermutation;

TYPE Shuffle = RandomPerm.HighQuality BRANDED OBJECT END;

VAR r := NEW(Random.Default).init(fixed := TRUE);
BEGIN
  Mathematics();
  Generators();
  FOR size := 0 TO 70 DO
    CheckPermutation(NEW(Shuffle).init(size, r), size);
    CheckPermutation(NEW(RandomPerm.LowQuality).init(size, r), size)
  END;

  <* ASSERT Swap.Swap2(16_0180) = -16_7FFF AND Swap.Swap2U(16_0180) = 16_8001 *>
  <* ASSERT Swap.Swap4(16_01020304) = 16_04030201 AND Swap.Swap4(16_80) = Swap.FirstInt32 *>
  <* ASSERT Swap.Swap8(Swap.Int64On32{1, -1}) = Swap.Int64On32{-1, 16_01000000} *>
  <* ASSERT Swap.SwapInt(3) = Word.LeftShift(3, Word.Size - 8) AND BITSIZE(Swap.Int64On64) = 64 *>

  <* ASSERT Integer.Compare(FIRST(INTEGER), LAST(INTEGER)) = -1 AND Integer.Hash(-3) = -3 *>
  <* ASSERT Longint.Compare(1L, -1L) = 1 AND Int64.Hash(5L) = 5L AND Int32.Equal(4, 4) *>
  <* ASSERT Boolean.Compare(FALSE, TRUE) = -1 AND Char.Hash('A') = 65 AND WideChar.Compare(W'a', W'a') = 0 *>
  <* ASSERT Address.Compare(NIL, NIL) = 0 AND Address.Hash(NIL) = 0 AND NOT Refany.Equal(r, NIL) *>
END Main.
