(* DIV by zero fails, even when the quotient is not used. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR i := 2 TO -2 BY -1 DO
    EVAL 6 DIV i; (* TRAP division by zero *)
    P(i)
  END;
  IO.Put("not reached\n")
END Main.
