(* Infinities, signed zeros and NaN compare as IEEE says, inside records and arrays too. *)
MODULE Main;
IMPORT IO;
TYPE Pair = RECORD tag: CHAR; x: LONGREAL END; Row = ARRAY [0..2] OF REAL;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Relations(a, b: LONGREAL; t: TEXT) =
  BEGIN Y(a = b); Y(a # b); Y(a < b); Y(a <= b); Y(a > b); Y(a >= b); Y(NOT a > b); Y(NOT a # b); L(" " & t) END Relations;
PROCEDURE Same(READONLY a, b: ARRAY OF REAL): BOOLEAN = BEGIN RETURN a = b END Same;
VAR zero := 0.0D0; inf := 1.0D0 / zero; nan := inf - inf; p := Pair{'p', nan}; row := Row{1.0, 0.0, 2.0}; big := 1.0E38;
BEGIN
  Relations(nan, nan, "NaN"); Relations(nan, zero, "NaN and zero");
  Relations(zero, -zero, "zeros"); Relations(-inf, inf, "infinities");
  Y(LAST(LONGREAL) = 1.7976931348623157D308); Y(FIRST(LONGREAL) > -inf); Y(big * big > LAST(REAL)); Y(FIRST(EXTENDED) = -LAST(EXTENDED)); Y(LAST(REAL) = 3.4028235E38); L(" ends");
  Y(1.0D0 / -zero < 0.0D0); Y(1.0D0 / ABS(-zero) > 0.0D0); Y(1.0D0 / (zero - zero) > 0.0D0); Y(1.0D0 / (-zero + 0.0D0) > 0.0D0); Y(1.0D0 / (-0.0D0 * (zero + 1.0D0)) < 0.0D0); L(" signs");
  Y(nan * 0.0D0 = 0.0D0); Y(inf * 0.0D0 = 0.0D0); Y(nan - nan = 0.0D0); Y(inf / inf = 1.0D0); L(" not simplified");
  Y(p = p); Y(p # p); Y(Pair{'p', zero} = Pair{'p', -zero}); Y(row = Row{1.0, FLOAT(-zero), 2.0}); Y(Same(row, Row{1.0, -0.0, 2.0}));
  row[2] := FLOAT(nan); Y(Same(row, row)); Y(Row{0.0, ..} = Row{-0.0, ..}); L(" aggregates")
END Main.
