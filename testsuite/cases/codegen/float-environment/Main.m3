(* In a module that uses FloatMode's controls, operations are neither folded, merged nor dropped. *)
MODULE Main;
IMPORT FloatMode, Fmt, IO;

<* FATAL FloatMode.Failure *>

VAR one := 1.0; ten := 10.0; zero := 0.0; down, up: REAL;
BEGIN
  FloatMode.SetRounding(FloatMode.RoundingMode.TowardMinusInfinity);
  down := one / ten;
  FloatMode.SetRounding(FloatMode.RoundingMode.TowardPlusInfinity);
  up := one / ten;
  FloatMode.SetRounding(FloatMode.RoundDefault);
  IO.Put(Fmt.Bool(down < up) & "\n");
  FloatMode.ClearFlag(FloatMode.Flag.DivByZero);
  EVAL one / zero;
  IO.Put(Fmt.Bool(FloatMode.Flag.DivByZero IN FloatMode.GetFlags()) & "\n")
END Main.
