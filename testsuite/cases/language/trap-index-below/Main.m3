(* A fixed array's index is checked against a lower bound that is not zero. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR row := ARRAY [5..7] OF INTEGER{50, 60, 70};
BEGIN
  FOR i := 6 TO 0 BY -1 DO
    P(row[i]) (* TRAP subscript out of range: 4 is not in [5 .. 7] *)
  END;
  IO.Put("not reached\n")
END Main.
