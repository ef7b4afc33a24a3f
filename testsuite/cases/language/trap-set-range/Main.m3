(* The ends of a range in a large set's constructor are checked too. *)
MODULE Main;
IMPORT IO;
TYPE Marks = SET OF [0..199];
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR i := 1 TO -2 BY -1 DO
    P(ORD(100 IN Marks{i..150})) (* TRAP value out of range: -1 is not in [0 .. 199] *)
  END;
  IO.Put("not reached\n")
END Main.
