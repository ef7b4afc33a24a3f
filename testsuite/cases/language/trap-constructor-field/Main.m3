(* Each value in a record constructor is checked against its field. *)
MODULE Main;
IMPORT IO;
TYPE Time = RECORD hour: [0..23]; minute: [0..59] := 0 END;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR i := 22 TO 25 DO
    P(Time{hour := i}.hour) (* TRAP value out of range: 24 is not in [0 .. 23] *)
  END;
  IO.Put("not reached\n")
END Main.
