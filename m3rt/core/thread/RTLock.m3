UNSAFE MODULE RTLock;

IMPORT RTOS, RTSync, Word;

CONST
  Contended = 1;
  FirstPause = 128; (* rounds of "RTSync.Pause" *)
  LastPause = 2048;
  Patience = 1.0D0; (* seconds *)

PROCEDURE Holds (VAR lock: T): BOOLEAN =
  BEGIN
    RETURN Word.And(RTSync.Load(lock), Word.Not(Contended)) = RTSync.Tag()
  END Holds;

PROCEDURE IsEnding (): BOOLEAN =
  BEGIN
    RETURN RTSync.Tag() = RTSync.Load(exiting) OR RTSync.Tag() = RTSync.Load(crashing)
  END IsEnding;

PROCEDURE Acquire (VAR lock: T): BOOLEAN =
  VAR pause := FirstPause;
  BEGIN
    (* Most locks are held for less time than sleeping takes. But each look takes
       the lock's cache line from its holder, so they come ever more seldom. *)
    WHILE pause <= LastPause DO
      IF RTSync.Load(lock) = 0 AND RTSync.TryLock(lock) THEN RETURN TRUE END;
      RTSync.Pause(pause);
      pause := 2 * pause
    END;
    IF Holds(lock) THEN RETURN IsEnding() END;
    SleepUntilMine(lock);
    RETURN TRUE
  END Acquire;

PROCEDURE SleepUntilMine (VAR lock: T) =
  VAR me := RTSync.Tag(); deadline, remaining := RTSync.Forever; seen: T;
  BEGIN
    IF me = RTSync.Load(crashing) THEN deadline := RTOS.Now() + Patience END;
    (* Others may be asleep too, so it stays contended once it is ours. *)
    WHILE NOT RTSync.Replace(lock, 0, me + Contended) DO
      IF deadline # RTSync.Forever THEN remaining := deadline - RTOS.Now() END;
      IF remaining <= 0.0D0 THEN RETURN END;
      seen := RTSync.Load(lock);
      IF seen # 0 AND RTSync.Replace(lock, seen, Word.Or(seen, Contended)) THEN
        RTSync.Sleep(lock, Word.Or(seen, Contended), remaining)
      END
    END
  END SleepUntilMine;

PROCEDURE Release (VAR lock: T): BOOLEAN =
  BEGIN
    IF NOT Holds(lock) THEN RETURN IsEnding() END;
    IF Word.And(RTSync.Swap(lock, 0), Contended) # 0 THEN RTSync.Wake(lock, 1) END;
    RETURN TRUE
  END Release;

BEGIN
END RTLock.
