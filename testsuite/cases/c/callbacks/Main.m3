UNSAFE MODULE Main;
IMPORT Fmt, IO, Native, RTCollector, RTHandle, Thread;

VAR shared: TEXT;

(* Before it allocates anything, its stack holds the only reference to a text. *)
PROCEDURE Work (data: RTHandle.T): RTHandle.T =
  VAR mine := shared;
  BEGIN
    shared := NIL;
    Native.Meet();
    Native.Meet();
    RETURN RTHandle.Hold(mine & NARROW(RTHandle.Target(data), TEXT))
  END Work;

PROCEDURE Begin (<*UNUSED*> closure: Thread.Closure): REFANY =
  BEGIN
    shared := "on the stack " & Fmt.Int(1);
    Native.Start(Work, RTHandle.Hold(", in a handle " & Fmt.Int(2) & "\n"));
    RETURN NIL
  END Begin;

PROCEDURE Leave () RAISES {Native.Stop} =
  BEGIN
    IO.Put("once\n");
    RAISE Native.Stop
  END Leave;

VAR result: RTHandle.T;
BEGIN
  (* A thread that has ended leaves no stale reference behind. *)
  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Begin)));
  Native.Meet();
  RTCollector.Collect();
  FOR i := 1 TO 10000 DO shared := Fmt.Int(i) END;
  Native.Meet();
  result := Native.Join();
  RTCollector.Collect();
  IO.Put(RTHandle.Target(result));
  RTHandle.Release(result);
  TRY Native.Twice(Leave) EXCEPT Native.Stop => IO.Put("passed through C, as declared\n") END
END Main.
