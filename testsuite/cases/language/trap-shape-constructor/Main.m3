(* The rows of an open constructor must have one shape. *)
MODULE Main;
IMPORT IO;
TYPE Vec = ARRAY OF INTEGER;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR row := ARRAY [0..3] OF INTEGER{5, 6, 7, 8};
BEGIN
  FOR n := 2 TO 0 BY -1 DO
    P(NUMBER(ARRAY OF Vec{SUBARRAY(row, 0, 2), SUBARRAY(row, 1, n)})) (* TRAP arrays differ in shape *)
  END;
  IO.Put("not reached\n")
END Main.
