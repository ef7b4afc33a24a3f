(* An ASSERT whose condition is false ends the program at the pragma. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR i := 1 TO 5 DO
    <*ASSERT i < 3*> (* TRAP assertion failed *)
    P(i)
  END;
  IO.Put("not reached\n")
END Main.
