UNSAFE MODULE RTMutex EXPORTS RTMutex, RTHooks;
(* A method is called only if it is overridden. That is quicker, and lets a
   failure name the line of its LOCK. *)

IMPORT Compiler, MutexRep, RT0, RTFailure, RTLock, RTSync, RTText, RuntimeError;

REVEAL
  MUTEX = MutexRep.Public BRANDED "MUTEX" OBJECT
            lock: RTLock.T := 0
          OVERRIDES
            acquire := PlainAcquire;
            release := PlainRelease
          END;

TYPE
  Methods = RECORD acquire, release: PROCEDURE (mutex: MUTEX) END;
  Descriptor = UNTRACED REF RECORD type: RT0.TypeDescriptor; methods: Methods END;

<*INLINE*> PROCEDURE DescriptorOf (mutex: MUTEX): Descriptor =
  BEGIN
    WITH fields = ADR(mutex.lock) DO
      RETURN LOOPHOLE(fields - ADRSIZE(Descriptor), UNTRACED REF Descriptor)^
    END
  END DescriptorOf;

<*INLINE*> PROCEDURE Acquire (mutex: MUTEX; file: RT0.String; line: INTEGER) =
  BEGIN
    IF RTSync.isAlone^ AND mutex.lock = 0 AND DescriptorOf(mutex).methods.acquire = PlainAcquire THEN
      mutex.lock := RTSync.FirstTag
    ELSE
      AcquireAnyhow(mutex, file, line)
    END
  END Acquire;

<*INLINE*> PROCEDURE Release (mutex: MUTEX; file: RT0.String; line: INTEGER) =
  BEGIN
    IF RTSync.isAlone^ AND mutex.lock = RTSync.FirstTag
         AND DescriptorOf(mutex).methods.release = PlainRelease THEN
      mutex.lock := 0
    ELSE
      ReleaseAnyhow(mutex, file, line)
    END
  END Release;

<*COLD*> PROCEDURE AcquireAnyhow (mutex: MUTEX; file: RT0.String; line: INTEGER) =
  BEGIN
    IF DescriptorOf(mutex).methods.acquire # PlainAcquire THEN
      mutex.acquire()
    ELSIF NOT RTSync.TryLock(mutex.lock) THEN
      Lock(mutex, file, line)
    END
  END AcquireAnyhow;

<*COLD*> PROCEDURE ReleaseAnyhow (mutex: MUTEX; file: RT0.String; line: INTEGER) =
  BEGIN
    IF DescriptorOf(mutex).methods.release # PlainRelease THEN
      mutex.release()
    ELSIF NOT RTSync.TryUnlock(mutex.lock) THEN
      Unlock(mutex, file, line)
    END
  END ReleaseAnyhow;

<*INLINE*> PROCEDURE IsNeedless (m: MUTEX): BOOLEAN =
  BEGIN
    WITH methods = DescriptorOf(m).methods DO
      RETURN RTSync.isAlone^ AND m.lock = 0
               AND methods.acquire = PlainAcquire AND methods.release = PlainRelease
    END
  END IsNeedless;

PROCEDURE PlainAcquire (mutex: MUTEX) =
  BEGIN
    Lock(mutex, RTText.Terminated(Compiler.ThisFile()), Compiler.ThisLine())
  END PlainAcquire;

PROCEDURE PlainRelease (mutex: MUTEX) =
  BEGIN
    Unlock(mutex, RTText.Terminated(Compiler.ThisFile()), Compiler.ThisLine())
  END PlainRelease;

PROCEDURE Lock (mutex: MUTEX; file: RT0.String; line: INTEGER) =
  BEGIN
    IF NOT RTLock.Acquire(mutex.lock) THEN
      RTFailure.Say(RuntimeError.T.AssertFailed, file, line,
                    "deadlock: this thread already holds the mutex")
    END
  END Lock;

PROCEDURE Unlock (mutex: MUTEX; file: RT0.String; line: INTEGER) =
  BEGIN
    IF NOT RTLock.Release(mutex.lock) THEN
      RTFailure.Say(RuntimeError.T.AssertFailed, file, line,
                    "this thread does not hold the mutex that it releases")
    END
  END Unlock;

PROCEDURE TryAcquire (m: MUTEX): BOOLEAN =
  BEGIN
    RETURN DescriptorOf(m).methods.acquire = PlainAcquire AND RTSync.TryLock(m.lock)
  END TryAcquire;

PROCEDURE TryRelease (m: MUTEX): BOOLEAN =
  BEGIN
    RETURN DescriptorOf(m).methods.release = PlainRelease AND RTSync.TryUnlock(m.lock)
  END TryRelease;

PROCEDURE Holds (m: MUTEX): BOOLEAN =
  BEGIN
    RETURN RTLock.Holds(m.lock)
  END Holds;

BEGIN
END RTMutex.
