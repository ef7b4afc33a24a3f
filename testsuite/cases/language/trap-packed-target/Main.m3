(* A value is checked against the subrange of a packed element, whose bits could hold more. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR dice: ARRAY [0..9] OF BITS 4 FOR [-3..3];
BEGIN
  FOR i := -2 TO -8 BY -1 DO
    dice[5] := i; (* TRAP value out of range: -4 is not in [-3 .. 3] *)
    P(dice[5])
  END;
  IO.Put("not reached\n")
END Main.
