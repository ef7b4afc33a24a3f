(* NEW fails, instead of making a small array, when the size of the array overflows. *)
MODULE Main;
IMPORT IO, Word;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR side := 2;
BEGIN
  FOR round := 1 TO 2 DO
    P(NUMBER(NEW(REF ARRAY OF ARRAY OF INTEGER, side, side)^)); (* TRAP out of memory: the size given to NEW overflows *)
    side := Word.Shift(1, Word.Size DIV 2)
  END;
  IO.Put("not reached\n")
END Main.
