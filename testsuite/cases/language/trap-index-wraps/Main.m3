(* An index far outside the array fails, though its offset in bytes would wrap to a valid one. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR row := ARRAY [1..4] OF INTEGER{1, 2, 3, 4}; i := 2;
BEGIN
  FOR round := 1 TO 3 DO
    P(row[i]); (* TRAP subscript out of range: - *)
    i := FIRST(INTEGER) + i
  END;
  IO.Put("not reached\n")
END Main.
