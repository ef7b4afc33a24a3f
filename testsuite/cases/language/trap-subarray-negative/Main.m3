(* The length of a SUBARRAY is a CARDINAL. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR row: ARRAY [0..3] OF CHAR;
BEGIN
  FOR n := 1 TO -2 BY -1 DO
    P(NUMBER(SUBARRAY(row, 2, n))) (* TRAP SUBARRAY out of range *)
  END;
  IO.Put("not reached\n")
END Main.
