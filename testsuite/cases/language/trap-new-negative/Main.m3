(* Each length given to NEW must be a CARDINAL, even when the product is positive. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR n := 1 TO -2 BY -1 DO
    P(NUMBER(NEW(REF ARRAY OF ARRAY OF CHAR, n, n)^)) (* TRAP value out of range: -1 is not in [0 .. *)
  END;
  IO.Put("not reached\n")
END Main.
