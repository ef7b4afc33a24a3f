(* A function that reaches its end fails, even when its result is ignored. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
PROCEDURE Sign(n: INTEGER): INTEGER = BEGIN IF n > 0 THEN RETURN 1 ELSIF n < 0 THEN RETURN -1 END END Sign; (* TRAP function ended without RETURN *) (* WARNING missing-return *)
BEGIN
  FOR i := 2 TO -2 BY -1 DO EVAL Sign(i); P(i) END;
  IO.Put("not reached\n")
END Main.
