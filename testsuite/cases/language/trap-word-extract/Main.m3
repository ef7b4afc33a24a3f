(* Word.Extract fails when the field passes the end of the word. *)
MODULE Main;
IMPORT IO, Word;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
BEGIN
  FOR n := 1 TO 4 DO
    P(Word.Extract(-1, Word.Size - 2, n)) (* TRAP value out of range *)
  END;
  IO.Put("not reached\n")
END Main.
