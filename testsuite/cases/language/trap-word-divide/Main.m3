(* Word.Divide by zero fails at the call. *)
MODULE Main;
IMPORT IO, Word;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR i := 2 TO 0 BY -1 DO
    P(Word.Divide(6, i)) (* TRAP division by zero *)
  END;
  IO.Put("not reached\n")
END Main.
