UNSAFE MODULE RTProcess;

IMPORT RTEnd, RTIO, RTLock, RTNative, RTOS, RTSync, Text, Thread;

PROCEDURE RegisterExitor (p: PROCEDURE ()) =
  BEGIN
    RTEnd.Register(p)
  END RegisterExitor;

PROCEDURE InvokeExitors () =
  BEGIN
    RTEnd.RunExitors()
  END InvokeExitors;

PROCEDURE Exit (n: INTEGER) =
  BEGIN
    RTEnd.Exit(n)
  END Exit;

PROCEDURE Crash (msg: TEXT) =
  BEGIN
    RTEnd.BeginCrash();
    IF msg = NIL OR Text.Empty(msg) THEN msg := "the program crashed itself" END;
    RTIO.PutText(msg);
    IF Text.GetWideChar(msg, Text.Length(msg) - 1) # W'\n' THEN RTIO.PutChar('\n') END;
    RTEnd.FinishCrash()
  END Crash;

PROCEDURE RegisterForkHandlers (prep, parent, child: ForkHandler): INTEGER =
  BEGIN
    RETURN RTOS.AtFork(prep, parent, child)
  END RegisterForkHandlers;

PROCEDURE Fork (): INTEGER =
  BEGIN
    RETURN RTOS.Fork()
  END Fork;

(*-------------------------------------------------------- interrupts ---*)

(* A signal handler can safely do next to nothing, so it wakes a thread. *)

VAR
  lock: RTLock.T; (* guards the next two *)
  handler: InterruptHandler;
  listening: BOOLEAN;
  interrupts: RTSync.Cell; (* not yet answered *)

PROCEDURE OnInterrupt (p: InterruptHandler): InterruptHandler =
  VAR new, old: InterruptHandler; first: BOOLEAN;
  BEGIN
    new := p; (* This fails for a local procedure, so it comes before the lock. *)
    EVAL RTLock.Acquire(lock);
    old := handler;
    handler := new;
    first := new # NIL AND NOT listening;
    listening := listening OR first;
    IF new = NIL THEN RTNative.OnInterrupt(NIL) ELSE RTNative.OnInterrupt(NoteInterrupt) END;
    EVAL RTLock.Release(lock);
    IF first THEN EVAL Thread.Fork(NEW(Thread.Closure, apply := Listen)) END;
    RETURN old
  END OnInterrupt;

PROCEDURE NoteInterrupt () =
  BEGIN
    EVAL RTSync.Swap(interrupts, 1);
    RTSync.Wake(interrupts)
  END NoteInterrupt;

PROCEDURE Listen (<*UNUSED*> self: Thread.Closure): REFANY =
  VAR current: InterruptHandler;
  BEGIN
    LOOP
      WHILE RTSync.Swap(interrupts, 0) = 0 DO RTSync.Sleep(interrupts, 0) END;
      EVAL RTLock.Acquire(lock);
      current := handler;
      EVAL RTLock.Release(lock);
      IF current # NIL THEN current() END
    END
  END Listen;

BEGIN
END RTProcess.
