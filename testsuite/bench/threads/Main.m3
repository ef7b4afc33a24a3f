(* Threads: workers take ranges of numbers from a locked counter, and find the longest Collatz chain. *)
MODULE Main;
IMPORT IO, Fmt, Thread;

CONST
  Workers = 4;
  Limit   = 4000000;
  Batch   = 20;

TYPE
  Job    = MUTEX OBJECT next := 1; longest := 0 END;
  Worker = Thread.Closure OBJECT job: Job OVERRIDES apply := Work END;

PROCEDURE ChainLength (n: LONGINT): INTEGER =
  VAR length := 1;
  BEGIN
    WHILE n # 1L DO
      IF n MOD 2L = 0L THEN n := n DIV 2L ELSE n := 3L * n + 1L END;
      INC(length)
    END;
    RETURN length
  END ChainLength;

PROCEDURE Work (worker: Worker): REFANY =
  VAR job := worker.job; first: INTEGER; longest := 0;
  BEGIN
    LOOP
      LOCK job DO
        job.longest := MAX(job.longest, longest);
        first := job.next;
        IF first > Limit THEN RETURN NIL END;
        INC(job.next, Batch)
      END;
      FOR n := first TO first + Batch - 1 DO longest := MAX(longest, ChainLength(VAL(n, LONGINT))) END
    END
  END Work;

VAR job := NEW(Job); threads: ARRAY [1 .. Workers] OF Thread.T;
BEGIN
  FOR i := 1 TO Workers DO threads[i] := Thread.Fork(NEW(Worker, job := job)) END;
  FOR i := 1 TO Workers DO EVAL Thread.Join(threads[i]) END;
  IO.Put("longest " & Fmt.Int(job.longest) & "\n")
END Main.
