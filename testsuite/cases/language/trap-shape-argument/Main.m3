(* An open array passed for a fixed formal must have the formal's length. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
PROCEDURE Last(VAR pair: ARRAY [1..2] OF INTEGER) = BEGIN P(pair[2]) END Last;
VAR row := ARRAY [0..3] OF INTEGER{5, 6, 7, 8};
BEGIN
  FOR n := 2 TO 4 DO
    Last(SUBARRAY(row, 0, n)) (* TRAP arrays differ in shape *)
  END;
  IO.Put("not reached\n")
END Main.
