(* Exitors run last to first, and one that fails or meets a mutex that
   another thread will never release does not stop the rest. *)
MODULE Main;

IMPORT IO, RTProcess, Thread;

VAR stuck := NEW(MUTEX); none: REF INTEGER := NIL;

PROCEDURE Take (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    Thread.Acquire(stuck);
    RETURN NIL
  END Take;

PROCEDURE Waits () = BEGIN LOCK stuck DO IO.Put("waits\n") END END Waits;
PROCEDURE Fails () = BEGIN IO.Put("fails\n"); none^ := 1 END Fails;

BEGIN
  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Take)));
  RTProcess.RegisterExitor(Waits);
  RTProcess.RegisterExitor(Fails);
  RTProcess.Crash("giving up")
END Main.
