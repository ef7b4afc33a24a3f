(* The count of Word.LeftShift is a subrange. *)
MODULE Main;
IMPORT IO, Word;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR n := Word.Size - 1 TO Word.Size + 1 DO
    P(Word.LeftShift(2, n)) (* TRAP value out of range *)
  END;
  IO.Put("not reached\n")
END Main.
