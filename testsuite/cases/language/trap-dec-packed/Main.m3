(* A packed field is checked against its subrange, not against what its bits could hold. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR r: RECORD a: BITS 3 FOR [0..7]; die: BITS 3 FOR [1..6] END;
BEGIN
  r.die := 3;
  FOR i := 1 TO 4 DO
    DEC(r.die); (* TRAP value out of range: 0 is not in [1 .. 6] *)
    P(r.die)
  END;
  IO.Put("not reached\n")
END Main.
