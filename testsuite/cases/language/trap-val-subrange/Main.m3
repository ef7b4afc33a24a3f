(* VAL counts in the whole enumeration, and fails below the subrange that it is given. *)
MODULE Main;
IMPORT IO;
TYPE Day = {Mon, Tue, Wed, Thu}; Late = [Day.Wed..Day.Thu];
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR i := 3 TO 0 BY -1 DO
    P(ORD(VAL(i, Late))) (* TRAP value out of range: 1 is not in [2 .. 3] *)
  END;
  IO.Put("not reached\n")
END Main.
