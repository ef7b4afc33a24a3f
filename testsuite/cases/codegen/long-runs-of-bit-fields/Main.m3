(* A run that `..` repeats is written in whole bytes where it can be, and leaves its neighbours alone. *)
MODULE Main;
IMPORT IO;

TYPE
  Die = BITS 3 FOR [1 .. 6];
  Dice = ARRAY [0 .. 1002] OF Die;
  Aligned = RECORD dice: BITS 3009 FOR Dice; after: Die END;
  Shifted = RECORD before: Die; dice: BITS 3009 FOR Dice; after: Die END;

PROCEDURE Check (dice: Dice; first, second, rest: Die) =
  BEGIN
    <*ASSERT dice[0] = first AND dice[1] = second*>
    FOR i := 2 TO LAST(dice) DO <*ASSERT dice[i] = rest*> END
  END Check;

VAR aligned := NEW(REF Aligned, after := 6); shifted := NEW(REF Shifted, before := 4, after := 6);
BEGIN
  Check(aligned.dice, 1, 1, 1);
  Check(shifted.dice, 1, 1, 1);
  aligned.dice := Dice{2, 3, 5, ..};
  shifted.dice := Dice{3, 2, ..};
  Check(aligned.dice, 2, 3, 5);
  Check(shifted.dice, 3, 2, 2);
  <*ASSERT aligned.after = 6 AND shifted.before = 4 AND shifted.after = 6*>
  IO.Put("ok\n")
END Main.
