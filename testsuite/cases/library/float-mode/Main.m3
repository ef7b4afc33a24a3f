(* FloatMode steers arithmetic and conversions, one thread at a time. *)
MODULE Main;

IMPORT FloatMode, Fmt, IO, Real, RealFloat, Scan, Thread;
FROM FloatMode IMPORT Behavior, Flag, NoFlags, RoundingMode;

<* FATAL ANY *>

CONST FlagName = ARRAY Flag OF TEXT{
  "invalid", "inexact", "overflow", "underflow", "zero", "int-overflow", "int-zero"};

PROCEDURE Quotient (a, b: TEXT): REAL =
  BEGIN
    RETURN Scan.Real(a) / Scan.Real(b)
  END Quotient;

PROCEDURE ShowRounding (mode: RoundingMode) =
  VAR third, tenth, huge: REAL; printed: TEXT;
  BEGIN
    FloatMode.SetRounding(mode);
    <* ASSERT FloatMode.GetRounding() = mode *>
    third := Quotient("-1", "3");
    tenth := Scan.Real("0.1");
    huge := Scan.Real("1e99");
    printed := Fmt.Real(third, Fmt.Style.Fix, 2) & " " & Fmt.Real(0.1);
    FloatMode.SetRounding(FloatMode.RoundDefault);
    IO.Put(Fmt.F("%s %s %s %s\n", Fmt.Real(third), Fmt.Real(tenth), Fmt.Real(huge), printed))
  END ShowRounding;

PROCEDURE ShowFlags (result: REAL) =
  VAR text := Fmt.Real(result); flags := FloatMode.SetFlags(NoFlags);
  BEGIN
    FOR f := FIRST(Flag) TO LAST(Flag) DO
      IF f IN flags THEN text := text & " " & FlagName[f] END
    END;
    IO.Put(text & "\n")
  END ShowFlags;

PROCEDURE InNewThread (<* UNUSED *> closure: Thread.Closure): REFANY =
  BEGIN
    <* ASSERT FloatMode.GetRounding() = FloatMode.RoundDefault AND FloatMode.GetFlags() = NoFlags *>
    FloatMode.SetRounding(RoundingMode.TowardPlusInfinity);
    EVAL FloatMode.SetFlags(SET OF Flag{Flag.Overflow});
    RETURN NIL
  END InNewThread;

VAR state: FloatMode.ThreadState;
BEGIN
  FOR mode := RoundingMode.NearestElseEven TO RoundingMode.TowardZero DO ShowRounding(mode) END;
  TRY
    FloatMode.SetRounding(RoundingMode.IBM370)
  EXCEPT
    FloatMode.Failure => IO.Put("no such rounding\n")
  END;

  EVAL FloatMode.SetFlags(NoFlags);
  ShowFlags(Quotient("1", "4"));
  ShowFlags(Quotient("1", "3"));
  ShowFlags(Quotient("1", "0"));
  ShowFlags(ABS(Quotient("0", "0")));
  ShowFlags(Scan.Real("1e39"));
  ShowFlags(Scan.Real("1e-45"));
  ShowFlags(RealFloat.Scalb(Real.MinPosNormal, -1));
  ShowFlags(RealFloat.NextAfter(0.0, 1.0));

  EVAL FloatMode.SetFlags(SET OF Flag{Flag.Invalid, Flag.Overflow, Flag.IntOverflow});
  FloatMode.ClearFlag(Flag.Overflow);
  ShowFlags(0.0);

  FloatMode.SetBehavior(Flag.Inexact, Behavior.Ignore);
  <* ASSERT FloatMode.GetBehavior(Flag.Inexact) = Behavior.Ignore *>
  ShowFlags(Quotient("1e39", "3") + Quotient("1", "3"));
  FloatMode.SetBehavior(Flag.Inexact, Behavior.SetFlag);
  TRY
    FloatMode.SetBehavior(Flag.Overflow, Behavior.Trap)
  EXCEPT
    FloatMode.Failure => IO.Put("no traps\n")
  END;

  FloatMode.SetRounding(RoundingMode.TowardZero);
  IO.Put(Fmt.Real(Quotient("1", "0")) & "\n");
  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := InNewThread)));
  <* ASSERT FloatMode.GetRounding() = RoundingMode.TowardZero *>
  <* ASSERT FloatMode.GetFlags() - SET OF Flag{Flag.Inexact} = SET OF Flag{Flag.DivByZero} *>
  FloatMode.InitThread(state);
  <* ASSERT FloatMode.GetRounding() = FloatMode.RoundDefault AND FloatMode.GetFlags() = NoFlags *>
  <* ASSERT state.behavior[Flag.IntDivByZero] = Behavior.Trap *>
END Main.
