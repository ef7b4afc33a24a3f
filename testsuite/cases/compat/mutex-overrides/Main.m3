UNSAFE MODULE Main;
(* Every way of locking goes through a mutex's methods. *)

IMPORT IO, MutexRep, Thread;

TYPE Loud = MUTEX OBJECT OVERRIDES acquire := Acquire; release := Release END;

PROCEDURE Acquire (m: Loud) =
  BEGIN
    MUTEX.acquire(m);
    IO.Put("(")
  END Acquire;

PROCEDURE Release (m: Loud) =
  BEGIN
    IO.Put(")");
    MUTEX.release(m)
  END Release;

VAR
  loud  := NEW(Loud);
  half  := NEW(MUTEX OBJECT OVERRIDES release := Counted END);
  plain := NEW(MUTEX);

PROCEDURE Counted (m: MUTEX) =
  BEGIN
    IO.Put("!");
    MUTEX.release(m)
  END Counted;

BEGIN
  LOCK loud DO IO.Put("lock") END;
  Thread.Acquire(loud);
  IO.Put("thread");
  Thread.Release(loud);
  Thread.Alert(Thread.Self());
  TRY
    LOCK loud DO Thread.AlertWait(loud, NEW(Thread.Condition)) END
  EXCEPT
  | Thread.Alerted => IO.Put("alerted")
  END;
  LOCK half DO END;
  plain.acquire();
  Thread.Release(plain);
  Thread.Acquire(plain);
  plain.release();
  IO.Put("\n")
END Main.
