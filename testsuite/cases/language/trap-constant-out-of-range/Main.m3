(* A constant that does not fit its target is a runtime error, and only if the statement runs. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR digit: [0..9] := 0; row: ARRAY [1..3] OF INTEGER;
BEGIN
  IF digit > 0 THEN digit := -1; row[4] := 0 END; (* WARNING certain-failure *)
  P(digit);
  digit := 10; (* TRAP value out of range: 10 is not in [0 .. 9] *) (* WARNING certain-failure *)
  IO.Put("not reached\n")
END Main.
