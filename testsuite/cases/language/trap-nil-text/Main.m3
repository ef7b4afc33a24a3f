(* NIL is no operand for `&`. *)
MODULE Main;
IMPORT IO;
VAR words := ARRAY [0..1] OF TEXT{"word", NIL};
BEGIN
  FOR i := 0 TO 1 DO
    IO.Put(words[i] & "\n") (* TRAP an operand of & is NIL *)
  END;
  IO.Put("not reached\n")
END Main.
