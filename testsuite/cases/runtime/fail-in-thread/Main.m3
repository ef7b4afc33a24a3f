(* A thread fails while it holds the lock of standard output, and the main
   thread waits for it. The program ends, and its output is flushed. *)
MODULE Main;

IMPORT IO, Stdio, Thread, WrClass;

EXCEPTION Failed;

PROCEDURE Work (<*UNUSED*> self: Thread.Closure): REFANY =
  <*FATAL Failed*>
  BEGIN
    IO.Put("buffered");
    WrClass.Lock(Stdio.stdout);
    RAISE Failed (* TRAP unhandled exception Main.Failed: it would leave a procedure *)
  END Work;

BEGIN
  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Work)))
END Main.
