(* Mutual exclusion, queues, joins and stacks, while collections go on around
   a thread that spins and one that is blocked in C. Neither ever ends. *)
UNSAFE MODULE Main;

IMPORT AtomicBoolean, AtomicInteger, Fmt, IO, RTCollector, Scheduler, Thread, ThreadF;

<*EXTERNAL*> PROCEDURE pause ();

CONST Workers = 6; Rounds = 20000;

VAR
  mu := NEW(MUTEX); changed := NEW(Thread.Condition);
  locked, unswitched, turn := 0;
  atomic: AtomicInteger.T;
  spinning: AtomicBoolean.T;
  order := "";

TYPE Task = Thread.SizedClosure OBJECT n: INTEGER END;

PROCEDURE Spin (<*UNUSED*> self: Task): REFANY =
  BEGIN
    AtomicBoolean.Store(spinning, TRUE);
    LOOP END
  END Spin;

PROCEDURE Block (<*UNUSED*> self: Task): REFANY = BEGIN LOOP pause() END END Block;

PROCEDURE Count (self: Task): REFANY =
  BEGIN
    FOR i := 1 TO Rounds DO
      LOCK mu DO INC(locked) END;
      EVAL AtomicInteger.FetchInc(atomic, 2);
      Scheduler.DisableSwitching();
      INC(unswitched);
      Scheduler.EnableSwitching()
    END;
    LOCK mu DO
      WHILE turn # self.n DO Thread.Wait(mu, changed) END;
      order := order & Fmt.Int(self.n);
      INC(turn);
      Thread.Broadcast(changed)
    END;
    RETURN Thread.Self()
  END Count;

PROCEDURE Depth (n: INTEGER): INTEGER =
  VAR cell := NEW(REF INTEGER);
  BEGIN
    cell^ := 1;
    IF n = 0 THEN RTCollector.Collect(); RETURN 0 END;
    WITH below = Depth(n - 1) DO RETURN below + cell^ END
  END Depth;

PROCEDURE Deep (self: Task): REFANY = BEGIN RETURN Fmt.Int(Depth(self.n)) END Deep;

PROCEDURE Doze (<*UNUSED*> self: Task): REFANY =
  BEGIN
    TRY Thread.AlertPause(1.0D300) EXCEPT Thread.Alerted => END;
    RETURN "woken"
  END Doze;

VAR threads: ARRAY [0 .. Workers - 1] OF Thread.T; t: Thread.T;

BEGIN
  EVAL Thread.Fork(NEW(Task, apply := Block));
  FOR i := LAST(threads) TO 0 BY -1 DO threads[i] := Thread.Fork(NEW(Task, n := i, apply := Count)) END;
  FOR i := 0 TO LAST(threads) DO <*ASSERT Thread.Join(threads[i]) = threads[i]*> END;
  IO.Put(Fmt.F("%s %s %s %s\n", Fmt.Int(locked), Fmt.Int(unswitched),
               Fmt.Int(AtomicInteger.Load(atomic)), order));

  t := Thread.Fork(NEW(Task, n := 400000, stackSize := 16000000, apply := Deep));
  IO.Put("depth " & NARROW(Thread.Join(t), TEXT) & "\n");
  FOR i := 1 TO 200 DO EVAL Thread.Join(Thread.Fork(NEW(Task, n := 3, stackSize := 1, apply := Deep))) END;
  WITH size = Thread.GetDefaultStackSize() DO
    Thread.MinDefaultStackSize(1);
    Thread.IncDefaultStackSize(7);
    IO.Put("default grew by " & Fmt.Int(Thread.GetDefaultStackSize() - size) & "\n")
  END;

  t := Thread.Fork(NEW(Task, apply := Doze));
  Thread.Alert(Thread.Self());
  TRY EVAL Thread.AlertJoin(t) EXCEPT Thread.Alerted => IO.Put("join alerted\n") END;
  Thread.Alert(t);
  IO.Put(NARROW(Thread.Join(t), TEXT) & "\n");
  Thread.Pause(-1.0D0);

  EVAL Thread.Fork(NEW(Task, apply := Spin));
  REPEAT Scheduler.Yield() UNTIL AtomicBoolean.Load(spinning);
  FOR i := 1 TO 10 DO RTCollector.Collect() END;
  IO.Put("main is thread " & Fmt.Int(ThreadF.MyId()) & "\n")
END Main.
