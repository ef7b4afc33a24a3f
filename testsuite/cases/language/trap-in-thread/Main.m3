(* A failure in any thread ends the whole program. *)
MODULE Main;
IMPORT IO, Thread;
PROCEDURE Fail(<*UNUSED*> self: Thread.Closure): REFANY =
  VAR none: REF TEXT := NIL;
  BEGIN
    IO.Put("forked\n");
    RETURN none^ (* TRAP NIL dereference *)
  END Fail;
BEGIN
  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Fail)));
  IO.Put("not reached\n")
END Main.
