(* CARDINAL arithmetic may go below zero; storing the result may not. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR left: CARDINAL := 5;
BEGIN
  FOR i := 1 TO 4 DO
    P(left - 2);
    left := left - 2 (* TRAP value out of range: -1 is not in [0 .. *)
  END;
  IO.Put("not reached\n")
END Main.
