(* ORD, VAL, FIRST, LAST, NUMBER, the sizes and SUBARRAY each take their own kinds of type or variable. *)
MODULE Main;
TYPE Day = {Mon, Tue}; Days = SET OF Day;
VAR n := 1; x := 1.0; days: Days; row: ARRAY Day OF INTEGER; open: REF ARRAY OF CHAR; t := "t"; day: Day;
BEGIN
  x := LAST(REAL); day := FIRST(row); n := NUMBER(open^) + BITSIZE(Days) + BYTESIZE(row[day]); day := VAL(n, Day);
  EVAL ORD(x); (* ERROR wrong-type *)
  EVAL ORD(Day); (* ERROR wrong-kind *)
  EVAL VAL(day, INTEGER); (* ERROR wrong-type *)
  EVAL VAL(n, REAL); (* ERROR wrong-type *)
  EVAL VAL(Day, n); (* ERROR wrong-kind *)
  EVAL NUMBER(REAL); (* ERROR wrong-type *)
  EVAL NUMBER(days); (* ERROR wrong-type *)
  EVAL NUMBER(t); (* ERROR wrong-type *)
  EVAL FIRST(n); (* ERROR wrong-type *)
  EVAL LAST(Days); (* ERROR wrong-type *)
  n := LAST(row); (* ERROR type-mismatch *)
  EVAL BITSIZE(n + 1); (* ERROR not-designator *)
  EVAL SUBARRAY(n, 0, 1); (* ERROR wrong-type *)
  EVAL SUBARRAY(row, Day.Mon, 1); (* ERROR type-mismatch *)
  EVAL SUBARRAY(open^, 0, x) (* ERROR type-mismatch *)
END Main.
