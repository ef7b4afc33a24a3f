(* An array whose index type is empty has no valid subscript. *)
MODULE Main;
IMPORT IO;
PROCEDURE Count(READONLY none: ARRAY [1..0] OF INTEGER; i: INTEGER): INTEGER =
  BEGIN
    IO.PutInt(NUMBER(none)); IO.Put("\n");
    RETURN none[i] (* TRAP subscript out of range: 1 is not in [1 .. 0] *)
  END Count;
BEGIN
  EVAL Count(ARRAY [1..0] OF INTEGER{}, 1);
  IO.Put("not reached\n")
END Main.
