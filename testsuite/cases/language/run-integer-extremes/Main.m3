(* Integers wrap, and DIV, MOD, ABS and comparison hold at the ends of the range, folded or not. *)
MODULE Main;
IMPORT IO, Fmt, Word;
CONST Min = FIRST(INTEGER); Max = LAST(INTEGER); Half = Word.Shift(1, Word.Size - 2);
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Grows(x: INTEGER): BOOLEAN = BEGIN RETURN x + 1 > x END Grows;
PROCEDURE Back(x: INTEGER): INTEGER = BEGIN RETURN x * 2 DIV 2 END Back;
PROCEDURE Steps(from: INTEGER): INTEGER =
  VAR n := 0;
  BEGIN WHILE from > 0 DO INC(n); from := from + from END; RETURN n END Steps;
VAR min := Min; max := Max; one := 1; two := 2; minus := -1;
BEGIN
  Y(max + one = min); Y(min - one = max); Y(max * two = -2); Y(-min = min); Y(min * minus = min); Y(min + max = -1); L(" wrap");
  Y(Grows(one)); Y(Grows(max)); N(Back(max)); Y(Steps(one) = Word.Size - 1); L(" no assumptions");
  Y(min DIV two = -Half); Y(max DIV two = Half - 1); Y(min DIV -two = Half); Y(max DIV -two = -Half); Y(min DIV one = min); L(" DIV");
  Y(Min DIV 2 = -Half); Y(Max DIV 2 = Half - 1); Y(Min DIV -2 = Half); Y(Max DIV -2 = -Half); Y(Min DIV 1 = Min); L(" folded");
  N(min DIV max); N(max DIV min); N(min DIV min); N(one DIV min); N(minus DIV min); N(minus DIV max); L("large divisors");
  N(Min DIV Max); N(Max DIV Min); N(Min DIV Min); N(1 DIV Min); N(-1 DIV Min); N(-1 DIV Max); L("folded");
  N(min DIV Max); N(max DIV Min); N(min DIV Min); N(one DIV Min); N(minus DIV Min); N(minus DIV Max); L("half folded");
  Y(min MOD max = max - 1); N(max MOD min); N(min MOD min); Y(one MOD min = -max); N(minus MOD min); N(min MOD 3); N(max MOD -3); L("MOD");
  Y(Min MOD Max = Max - 1); N(Max MOD Min); N(Min MOD Min); Y(1 MOD Min = -Max); N(-1 MOD Min); N(Min MOD 3); N(Max MOD -3); L("folded");
  N(min MOD minus); N(min MOD -1); N(Min MOD -1); Y(min DIV minus = min); Y(max DIV minus = -max); L(" by minus one");
  Y(min < max); Y(max > minus); Y(MAX(min, max) = Max); Y(MIN(min, one) = Min); Y(ABS(min + 1) = max); Y(LAST(CARDINAL) = max); L(" order");
  INC(max); DEC(min); Y(max = Min); Y(min = Max); L(" stepped")
END Main.
