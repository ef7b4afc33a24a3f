(* A value that is certain to fail its check draws a warning, not an error. *)
MODULE Main;
TYPE Day = {Mon, Tue}; Digit = [0..9];
VAR digit: Digit := 0; row: ARRAY [1..3] OF INTEGER; n := 0; kept: PROCEDURE ();
PROCEDURE Take(d: Digit): CARDINAL =
  BEGIN
    IF d = 0 THEN RETURN -1 END; (* WARNING certain-failure *)
    RETURN 0
  END Take;
BEGIN
  digit := 9; digit := n; row[3] := 0;
  digit := 10; (* WARNING certain-failure *)
  row[4] := 0; (* WARNING certain-failure *)
  n := Take(-1); (* WARNING certain-failure *)
  n := n DIV 0; (* WARNING certain-failure *)
  EVAL VAL(2, Day); (* WARNING certain-failure *)
  EVAL SET OF Digit{n, 10}; (* WARNING certain-failure *)
  EVAL SUBARRAY(row, 2, 2); (* WARNING certain-failure *)
  EVAL NEW(REF ARRAY OF CHAR, -1); (* WARNING certain-failure *)
  row := ARRAY OF INTEGER{1, 2}; (* WARNING certain-failure *)
  digit := 11; <*NOWARN*>
  PROCEDURE Local() = BEGIN END Local;
  BEGIN
    kept := Local (* WARNING certain-failure *)
  END
END Main.
