(* A proper procedure's call is a statement, a function's is an expression, and only procedures can be called. *)
MODULE Main;
TYPE Box = OBJECT n: INTEGER METHODS size(): INTEGER; clear() END;
PROCEDURE Proper() = BEGIN END Proper;
PROCEDURE Function(): INTEGER = BEGIN RETURN 0 END Function;
VAR n := 0; box: Box; row: ARRAY [0..1] OF INTEGER;
BEGIN
  Proper(); EVAL Function(); EVAL Proper; EVAL n;
  box.size(); (* ERROR unused-result *)
  ABS(n); (* ERROR unused-result *)
  NEW(Box); (* ERROR unused-result *)
  n := Proper(); (* ERROR no-result *)
  EVAL box.clear(); (* ERROR no-result *)
  n := INC(n); (* ERROR no-result *)
  WITH r = Proper() DO END; (* ERROR no-result *)
  n := Function; (* ERROR type-mismatch *)
  n := box.size; (* ERROR wrong-kind *)
  n := row(0); (* ERROR wrong-type *)
  box.n(); (* ERROR wrong-type *)
  NIL(); (* ERROR wrong-type *)
  n := INTEGER(1.5) (* ERROR wrong-kind *)
END Main.
