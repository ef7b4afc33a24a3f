(* Each floating type computes in its own precision, folded or not, and nothing is rearranged or fused. *)
MODULE Main;
IMPORT IO, Fmt;
CONST Limit = 16777216.0; Third = 1.0 / 3.0; Lost = (Limit + 1.0) - Limit; Kept = (16777216.0D0 + 1.0D0) - 16777216.0D0;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Mix(a: REAL; i: INTEGER; b: LONGREAL; c: REAL; d: EXTENDED; e, f, g, h, j, k, l: LONGREAL; m: REAL): REAL =
  BEGIN RETURN a + FLOAT(i) * FLOAT(b) - c + FLOAT(d) + FLOAT(e + f + g + h + j + k - l) * m END Mix;
PROCEDURE Residue(x, y: LONGREAL): LONGREAL = BEGIN RETURN x * y - 1.0D0 END Residue;
VAR limit := Limit; one := 1.0; wide := 1.0D0; tenth := 0.1D0; huge := 1.0D20; odd := 16777217; sum := 0.0; x := 2.5X0;
BEGIN
  N(TRUNC(Lost)); N(TRUNC((limit + one) - limit)); N(TRUNC(Kept)); N(TRUNC(FLOAT(limit, LONGREAL) + wide) - 16777216); L("absorbed");
  Y(Third = one / 3.0); Y(FLOAT(Third, LONGREAL) = wide / 3.0D0); Y(FLOAT(wide / 3.0D0) = Third); Y(FLOAT(0.1, LONGREAL) = tenth); Y(FLOAT(tenth) = 0.1); L(" thirds");
  Y(tenth + 0.2D0 = 0.3D0); Y(0.1D0 + 0.2D0 = 0.3D0); N(TRUNC((huge + wide) - huge)); N(TRUNC(huge - huge + wide)); Y(Residue(tenth, 10.0D0) = 0.0D0); L(" as written");
  N(TRUNC(FLOAT(odd))); N(TRUNC(FLOAT(16777217))); N(TRUNC(FLOAT(odd + 2))); N(TRUNC(FLOAT(odd, LONGREAL))); N(TRUNC(FLOAT(odd, EXTENDED))); L("FLOAT");
  sum := limit; FOR i := 1 TO 1000 DO sum := sum + one END; N(TRUNC(sum - limit)); L("summed in order");
  Y(1.00000005960464477539062501 > one); Y(1.0E-45 > 0.0); Y(4.9D-324 > 0.0D0); Y(3.4028234E38 = LAST(REAL)); L(" literals");
  N(TRUNC(ABS(-x) * 2.0X0)); N(TRUNC(MAX(x, -3.0X0) + MIN(x, 0.5X0))); N(TRUNC(-x * +x * 4.0X0)); N(TRUNC(x MOD 1.0X0 * 2.0X0)); N(TRUNC(-7.5 MOD -2.0 * 2.0)); L("operators");
  N(ROUND(0.49999997 * one)); N(ROUND(0.49999999999999994D0 * wide)); N(ROUND(8388609.0 * one)); N(ROUND(-0.75 * one)); N(FLOOR(-1.0E-30 * one)); N(CEILING(1.0D-300 * wide)); L("near ties");
  N(TRUNC(Mix(0.5, 3, 2.0D0, 1.5, x, wide, wide, wide, wide, wide, wide, 3.0D0, 0.5))); L("many arguments");
  N(BITSIZE(REAL)); N(BITSIZE(LONGREAL)); N(BITSIZE(EXTENDED)); L("sizes")
END Main.
