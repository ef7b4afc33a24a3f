(* A subarray ends where it says, though its parent goes on. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR row := ARRAY [0..5] OF INTEGER{0, 1, 2, 3, 4, 5};
BEGIN
  WITH part = SUBARRAY(row, 1, 2) DO
    FOR i := 0 TO 3 DO
      P(part[i]) (* TRAP subscript out of range: 2 is not in [0 .. 1] *)
    END
  END;
  IO.Put("not reached\n")
END Main.
