(* SUBARRAY may end exactly at the end of the array, and no later. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR row: ARRAY [10..13] OF CHAR;
BEGIN
  FOR from := 3 TO 6 DO
    P(NUMBER(SUBARRAY(row, from, MAX(4 - from, 0)))) (* TRAP SUBARRAY out of range *)
  END;
  IO.Put("not reached\n")
END Main.
