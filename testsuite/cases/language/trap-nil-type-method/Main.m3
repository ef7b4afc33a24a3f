(* T.m is NIL when T gives the method no value, even if the argument's own type does. *)
MODULE Main;
IMPORT IO;
TYPE Bell = OBJECT METHODS ring() END; Brass = Bell OBJECT OVERRIDES ring := Ding END;
PROCEDURE Ding(b: Brass) =
  BEGIN
    IO.Put("ding\n");
    Bell.ring(b) (* TRAP call of a NIL procedure *)
  END Ding;
BEGIN
  NEW(Brass).ring();
  IO.Put("not reached\n")
END Main.
