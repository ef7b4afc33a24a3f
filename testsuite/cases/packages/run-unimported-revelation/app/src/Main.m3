(* A program holds all its own modules, and those of a library that it needs. *)
MODULE Main;
IMPORT IO, Token;
BEGIN
  IO.Put(NEW(Token.T).name() & "\n")
END Main.
