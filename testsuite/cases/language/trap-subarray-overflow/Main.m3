(* SUBARRAY fails when its start and length only seem small because their sum wraps. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
PROCEDURE Cut(READONLY v: ARRAY OF CHAR; from, for: CARDINAL) =
  BEGIN
    P(NUMBER(SUBARRAY(v, from, for))) (* TRAP SUBARRAY out of range *)
  END Cut;
VAR row: ARRAY [0..3] OF CHAR;
BEGIN
  Cut(row, 2, 2); Cut(row, 2, LAST(INTEGER));
  IO.Put("not reached\n")
END Main.
