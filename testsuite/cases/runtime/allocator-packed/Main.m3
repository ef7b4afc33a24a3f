(* What RTAllocator makes starts in range, however it is packed. *)
MODULE Main;
IMPORT IO, RTAllocator;
<*FATAL RTAllocator.OutOfMemory*>

TYPE
  Die = BITS 3 FOR [1 .. 6];
  Odd = RECORD
    five: BITS 3 FOR [0 .. 7] := 5;
    die : Die;
    pair: BITS 4 FOR ARRAY [0 .. 1] OF BITS 2 FOR [2 .. 3];
  END;
  Dice = REF ARRAY OF Die;
  Grid = REF ARRAY OF ARRAY OF Die;
  Wide = REF ARRAY OF BITS 12 FOR [-7 .. -1];
  Odds = REF ARRAY OF BITS 11 FOR Odd;
  Object = OBJECT die: Die; three: Die := 3 END;

PROCEDURE Show (n: INTEGER) = BEGIN IO.PutInt(n); IO.Put(" ") END Show;

PROCEDURE ShowOdd (odd: Odd) =
  BEGIN
    Show(odd.five); Show(odd.die); Show(odd.pair[0]); Show(odd.pair[1])
  END ShowOdd;

PROCEDURE ShowDice (dice: Dice) =
  BEGIN
    FOR i := 0 TO LAST(dice^) DO Show(dice[i]) END;
    IO.Put("\n")
  END ShowDice;

TYPE Shape = RTAllocator.Shape;

VAR
  dice: Dice := RTAllocator.NewTracedArray(TYPECODE(Dice), Shape{11});
  grid: Grid := RTAllocator.NewTracedArray(TYPECODE(Grid), Shape{3, 5});
  wide: Wide := RTAllocator.NewTracedArray(TYPECODE(Wide), Shape{3});
  odds: Odds := RTAllocator.NewTracedArray(TYPECODE(Odds), Shape{3});
  odd: REF Odd := RTAllocator.NewTraced(TYPECODE(REF Odd));
  object: Object := RTAllocator.NewTraced(TYPECODE(Object));
BEGIN
  EVAL RTAllocator.NewTracedArray(TYPECODE(Grid), Shape{4, 0});
  ShowDice(dice);
  FOR i := 0 TO 2 DO FOR j := 0 TO 4 DO Show(grid[i, j]) END END;
  IO.Put("\n");
  FOR i := 0 TO 2 DO Show(wide[i]) END;
  IO.Put("\n");
  FOR i := 0 TO 2 DO ShowOdd(odds[i]) END;
  IO.Put("\n");
  ShowOdd(odd^);
  IO.Put("\n");
  Show(object.die); Show(object.three);
  IO.Put("\n");
  dice[10] := 4;
  ShowDice(RTAllocator.Clone(dice))
END Main.
