(* The numeric built-ins take only their own kinds of number, and convert nothing. *)
MODULE Main;
VAR n := 1; long := 1L; x := 1.0; d := 1.0D0; c := 'c'; t := "t";
BEGIN
  d := FLOAT(long, LONGREAL); long := ROUND(x, LONGINT); c := MAX(c, 'a'); n := ABS(n); x := FLOAT(d); INC(c, n);
  EVAL ABS(c); (* ERROR wrong-type *)
  EVAL FLOAT(c); (* ERROR wrong-type *)
  EVAL FLOAT(n, INTEGER); (* ERROR wrong-type *)
  EVAL FLOAT(n, x); (* ERROR wrong-kind *)
  d := FLOAT(n); (* ERROR type-mismatch *)
  EVAL FLOOR(n); (* ERROR wrong-type *)
  EVAL TRUNC(x, REAL); (* ERROR wrong-type *)
  EVAL CEILING(x, CHAR); (* ERROR wrong-type *)
  long := ROUND(d); (* ERROR type-mismatch *)
  EVAL MAX(n, x); (* ERROR bad-operands *)
  EVAL MIN(n, long); (* ERROR bad-operands *)
  EVAL MAX(x, d); (* ERROR bad-operands *)
  EVAL MIN(t, t); (* ERROR bad-operands *)
  INC(x); (* ERROR wrong-type *)
  INC(c, c); (* ERROR wrong-type *)
  DEC(n, x); (* ERROR wrong-type *)
  INC(1) (* ERROR not-writable *)
END Main.
