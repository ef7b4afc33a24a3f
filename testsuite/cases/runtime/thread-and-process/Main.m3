(* A thread that C started, a forked process, and an interrupt. *)
UNSAFE MODULE Main;

IMPORT Ctypes, Fmt, IO, RTCollector, RTProcess, Text, Thread;

<*EXTERNAL*> PROCEDURE pthread_create (VAR thread: ADDRESS; attributes: ADDRESS;
  entry: PROCEDURE (argument: ADDRESS): ADDRESS; argument: ADDRESS): Ctypes.int;
<*EXTERNAL*> PROCEDURE pthread_join (thread, result: ADDRESS): Ctypes.int;
<*EXTERNAL*> PROCEDURE waitpid (pid: Ctypes.int; VAR status: Ctypes.int; options: Ctypes.int): Ctypes.int;
<*EXTERNAL "raise"*> PROCEDURE Send (signal: Ctypes.int): Ctypes.int;

CONST Interrupt = 2;

VAR mu := NEW(MUTEX); changed := NEW(Thread.Condition); interrupted := FALSE; built := 0;

PROCEDURE Build (<*UNUSED*> argument: ADDRESS): ADDRESS =
  VAR t := "";
  BEGIN
    FOR i := 1 TO 1000 DO
      t := t & Fmt.Int(i);
      IF i MOD 100 = 0 THEN RTCollector.Collect() END
    END;
    built := Text.Length(t);
    RETURN NIL
  END Build;

PROCEDURE OnInterrupt () =
  BEGIN
    LOCK mu DO interrupted := TRUE; Thread.Signal(changed) END
  END OnInterrupt;

VAR native: ADDRESS; status: Ctypes.int; child: INTEGER;

BEGIN
  <*ASSERT RTProcess.OnInterrupt(OnInterrupt) = NIL*>
  child := RTProcess.Fork();
  IF child = 0 THEN EVAL Build(NIL); RTProcess.Exit(built MOD 100) END;
  <*ASSERT waitpid(child, status, 0) = child*>
  IO.Put("child " & Fmt.Int(status DIV 256) & "\n");

  <*ASSERT pthread_create(native, NIL, Build, NIL) = 0*>
  FOR i := 1 TO 20 DO RTCollector.Collect() END;
  <*ASSERT pthread_join(native, NIL) = 0*>
  RTCollector.Collect();
  IO.Put("C thread " & Fmt.Int(built) & "\n");

  EVAL Send(Interrupt);
  LOCK mu DO WHILE NOT interrupted DO Thread.Wait(mu, changed) END END;
  IO.Put("interrupted " & Fmt.Bool(RTProcess.OnInterrupt(NIL) = OnInterrupt) & "\n")
END Main.
