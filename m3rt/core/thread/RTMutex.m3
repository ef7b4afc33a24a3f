UNSAFE MODULE RTMutex EXPORTS RTMutex, RTHooks;

IMPORT RT0, RTFailure, RTLock, RTSync, RuntimeError;

REVEAL MUTEX = BRANDED "MUTEX" OBJECT lock: RTLock.T := 0 END;

PROCEDURE Acquire (mutex: MUTEX; file: RT0.String; line: INTEGER) =
  BEGIN
    IF NOT (RTSync.TryLock(mutex.lock) OR RTLock.Acquire(mutex.lock)) THEN
      RTFailure.Say(RuntimeError.T.AssertFailed, file, line,
                    "deadlock: this thread already holds the mutex")
    END
  END Acquire;

PROCEDURE Release (mutex: MUTEX; file: RT0.String; line: INTEGER) =
  BEGIN
    IF NOT (RTSync.TryUnlock(mutex.lock) OR RTLock.Release(mutex.lock)) THEN
      RTFailure.Say(RuntimeError.T.AssertFailed, file, line,
                    "this thread does not hold the mutex that it releases")
    END
  END Release;

PROCEDURE TryAcquire (m: MUTEX): BOOLEAN =
  BEGIN
    RETURN RTSync.TryLock(m.lock)
  END TryAcquire;

PROCEDURE TryRelease (m: MUTEX): BOOLEAN =
  BEGIN
    RETURN RTSync.TryUnlock(m.lock)
  END TryRelease;

PROCEDURE Holds (m: MUTEX): BOOLEAN =
  BEGIN
    RETURN RTLock.Holds(m.lock)
  END Holds;

BEGIN
END RTMutex.
