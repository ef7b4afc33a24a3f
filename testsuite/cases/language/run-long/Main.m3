(* The Long operations work on 64 bits, across the middle of the word too, folded or not. *)
MODULE Main;
IMPORT IO, Fmt, Long;
CONST
  Pattern = 16_0123456789ABCDEFL;
  Folded = ARRAY OF Long.T{
    Long.Shift(Pattern, 36), Long.Shift(Long.Not(Pattern), -36), Long.Shift(Pattern, Long.Size), Long.Rotate(Pattern, -8),
    Long.Extract(Pattern, 24, 16), Long.Insert(Pattern, 0L, 28, 8), Long.Divide(-1L, 16_100000000L), Long.Mod(-1L, 16_1000000000L),
    Long.Times(Pattern, 16_100L), Long.Xor(Pattern, Long.Or(16_FL, Long.LeftShift(15L, 60))), Long.Plus(16_FFFFFFFFL, 1L)};
PROCEDURE X(n: Long.T) = BEGIN IO.Put(Fmt.LongUnsigned(n) & " ") END X;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
VAR p := Pattern; all := -1L; z := 0; rotate := Long.LeftRotate;
BEGIN
  FOR i := 0 TO LAST(Folded) DO X(Folded[i]) END; L("folded");
  X(Long.Shift(p, 36 + z)); X(Long.Shift(Long.Not(p), z - 36)); X(Long.Shift(p, Long.Size + z)); X(Long.Rotate(p, z - 8));
  X(Long.Extract(p, 24 + z, 16)); X(Long.Insert(p, 0L, 28, 8 + z)); X(Long.Divide(all, 16_100000000L)); X(Long.Mod(all, 16_1000000000L));
  X(Long.Times(p, 16_100L)); X(Long.Xor(p, Long.Or(16_FL, Long.LeftShift(15L, 60 + z)))); X(Long.Minus(16_FFFFFFFFL, all)); L("computed");
  X(rotate(p, 32)); X(Long.RightShift(all, 63)); X(Long.RightRotate(1L, 1 + z)); X(Long.And(p, 16_FF00000000L)); X(Long.Extract(p, z, 64)); L("more");
  Y(Long.LT(p, all)); Y(Long.LE(all, p)); Y(Long.GT(-1L, Pattern)); Y(Long.GE(p, p)); L(" unsigned")
END Main.
