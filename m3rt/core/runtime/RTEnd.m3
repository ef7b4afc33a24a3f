<*COLD*> UNSAFE MODULE RTEnd;

IMPORT RTIO, RTLock, RTNative, RTOS, RTSettings, RTStatistics, RTSync, RTTrace;

TYPE Exitor = UNTRACED REF RECORD call: PROCEDURE (); next: Exitor END;

VAR
  exitors: Exitor;
  exitorsLock: RTLock.T;
  ending: RTLock.T; (* held, for good, by the thread that runs the exitors *)
  crashes: INTEGER; (* of the crashing thread, each within the one before *)

PROCEDURE Register (exitor: PROCEDURE ()) =
  VAR new := NEW(Exitor, call := exitor);
  BEGIN
    EVAL RTLock.Acquire(exitorsLock);
    new.next := exitors;
    exitors := new;
    EVAL RTLock.Release(exitorsLock)
  END Register;

(* Each leaves the list before it is called, so one that fails is not retried. *)
PROCEDURE RunExitors () =
  VAR first: Exitor;
  BEGIN
    LOOP
      EVAL RTLock.Acquire(exitorsLock);
      first := exitors;
      IF first # NIL THEN exitors := first.next END;
      EVAL RTLock.Release(exitorsLock);
      IF first = NIL THEN EXIT END;
      IF first.call # NIL THEN first.call() END;
      DISPOSE(first)
    END
  END RunExitors;

PROCEDURE Exit (status: INTEGER) =
  BEGIN
    RTNative.ForbidCancellation();
    IF RTSync.Load(RTLock.crashing) = RTSync.Tag() THEN Fail() END;
    EVAL RTLock.Acquire(ending);
    EVAL RTSync.Swap(RTLock.exiting, RTSync.Tag());
    RunExitors();
    IF RTSync.Load(RTLock.crashing) # 0 THEN AwaitEnd() END;
    IF RTSettings.statistics > 0 THEN RTStatistics.Print() END;
    RTIO.Flush();
    RTOS.Exit(status)
  END Exit;

PROCEDURE AwaitEnd () =
  VAR never: RTSync.Cell := 0;
  BEGIN
    LOOP RTSync.Sleep(never, 0) END
  END AwaitEnd;

PROCEDURE BeginCrash () =
  CONST TooMany = 8;
  BEGIN
    RTNative.ForbidCancellation();
    IF NOT RTSync.Replace(RTLock.crashing, 0, RTSync.Tag())
         AND RTSync.Load(RTLock.crashing) # RTSync.Tag() THEN
      AwaitEnd()
    END;
    INC(crashes);
    IF crashes = TooMany THEN RTIO.Flush() END;
    IF crashes >= TooMany THEN RTOS.ExitAtOnce(FailureStatus) END
  END BeginCrash;

PROCEDURE FinishCrash () =
  BEGIN
    RTTrace.Print();
    Fail()
  END FinishCrash;

PROCEDURE Fail () =
  BEGIN
    EVAL RTLock.Acquire(ending);
    RunExitors();
    IF RTSettings.statistics > 0 THEN RTStatistics.Print() END;
    RTIO.Flush();
    IF RTSettings.abort THEN RTOS.Abort() END;
    RTOS.Exit(FailureStatus)
  END Fail;

PROCEDURE Abandon (message: TEXT) =
  BEGIN
    (* Another thread that was crashing may be stopped, so do not wait for it. *)
    EVAL RTSync.Swap(RTLock.crashing, RTSync.Tag());
    RTIO.PutText("runtime error: ");
    RTIO.PutText(message);
    RTIO.PutChar('\n');
    RTIO.Flush();
    IF RTSettings.abort THEN RTOS.Abort() END;
    RTOS.ExitAtOnce(FailureStatus)
  END Abandon;

BEGIN
END RTEnd.
