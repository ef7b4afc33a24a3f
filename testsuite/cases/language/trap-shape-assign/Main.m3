(* Open arrays are assigned only if every dimension agrees; an equal total is not enough. *)
MODULE Main;
IMPORT IO;
TYPE Grid = REF ARRAY OF ARRAY OF ARRAY OF CHAR;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR target := NEW(Grid, 2, 2, 3);
BEGIN
  FOR n := 2 TO 3 DO
    target^ := NEW(Grid, 2, n, 6 DIV n)^; (* TRAP arrays differ in shape *)
    P(n)
  END;
  IO.Put("not reached\n")
END Main.
