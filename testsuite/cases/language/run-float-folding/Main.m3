(* A floating constant is rounded to its own type at each step, exactly as the running program would round it. *)
MODULE Main;
IMPORT IO, Fmt;
CONST
  Tenth = 0.1; Sum = Tenth + Tenth + Tenth; Tiny = 1.0E-30 * 1.0E-10; Rest = 1.0D17 MOD 3.0D0; Back = -0.5 MOD 2.0; Big = FLOAT(9007199254740993L, LONGREAL);
  Once = FLOAT(9007199791611905L); Least = MIN(-1.5D0, FIRST(LONGREAL)); Wide = FLOAT(Sum, EXTENDED) / 3.0X0;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
VAR tenth := Tenth; small := 1.0E-30; large := 1.0D17; half := 0.5; odd := 9007199254740993L; edge := 9007199791611905L; halves := ARRAY [0..3] OF REAL{0.5, 1.5, 2.5, -2.5};
BEGIN
  Y(Sum = tenth + tenth + tenth); Y(Tiny = small * 1.0E-10); Y(Tiny > 0.0); Y(Rest = large MOD 3.0D0); Y(Back = -half MOD 2.0); Y(Back = 1.5); L(" operators");
  Y(Big = FLOAT(odd, LONGREAL)); Y(Once = FLOAT(edge)); G(TRUNC(Once, LONGINT)); Y(Least < -large); Y(Wide = FLOAT(tenth + tenth + tenth, EXTENDED) / 3.0X0); L(" conversions");
  Y(ROUND(0.5) = ROUND(halves[0])); Y(ROUND(1.5) = ROUND(halves[1])); Y(ROUND(2.5) = ROUND(halves[2])); Y(ROUND(-2.5) = ROUND(halves[3])); L(" ties");
  Y(TRUNC(FLOAT(FIRST(INTEGER), LONGREAL) * FLOAT(half + half, LONGREAL)) = FIRST(INTEGER)); Y(FLOOR(FLOAT(FIRST(LONGINT)) * (half + half), LONGINT) = FIRST(LONGINT)); L(" least")
END Main.
