(* With overflow checks, a float outside the range of INTEGER has no FLOOR. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR x := 1.0D9;
BEGIN
  FOR round := 1 TO 2 DO
    P(FLOOR(x)); (* TRAP floating-point value out of integer range *)
    x := x * x * x
  END;
  IO.Put("not reached\n")
END Main.
