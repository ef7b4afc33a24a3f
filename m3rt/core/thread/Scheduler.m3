UNSAFE MODULE Scheduler;

IMPORT RTLock, RTNative;

VAR section: RTLock.T; depth: CARDINAL; (* guarded by "section" *)

PROCEDURE Yield () =
  BEGIN
    RTNative.Yield()
  END Yield;

PROCEDURE DisableSwitching () =
  BEGIN
    EVAL RTLock.Acquire(section);
    INC(depth)
  END DisableSwitching;

PROCEDURE EnableSwitching () =
  BEGIN
    <*ASSERT RTLock.Holds(section) WITH "this thread has not disabled switching"*>
    DEC(depth);
    IF depth = 0 THEN EVAL RTLock.Release(section) END
  END EnableSwitching;

BEGIN
END Scheduler.
