(* A WIDECHAR that holds all of Unicode needs 21 bits, and ends at U+10FFFF. *)
MODULE Main;
TYPE
  Least = BITS 21 FOR WIDECHAR;
  Short = BITS 20 FOR WIDECHAR; (* ERROR *)
CONST
  Clef: Least = W'𝄞';
  Last = VAL(16_10FFFF, WIDECHAR);
  Past = VAL(16_110000, WIDECHAR); (* ERROR *)
  Escaped = W'\U110000'; (* ERROR bad-escape *)
BEGIN
  EVAL Clef < Last
END Main.
