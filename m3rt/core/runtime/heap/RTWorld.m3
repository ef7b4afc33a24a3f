UNSAFE MODULE RTWorld;

IMPORT RTEnd, RTFrames, RTMutator, RTNative, RTOS, RTSync;

CONST Patience = 0.05D0; (* seconds until the signal is sent again, which shows if a thread has ended *)

VAR
  manyThreads: BOOLEAN;
  stillRunning: RTSync.Cell; (* threads that were told to stop and have not yet *)
  resumptions: RTSync.Cell;
  signalMask: RTNative.SignalMask; (* of the thread that has stopped the others *)

PROCEDURE PrepareToStop () =
  BEGIN
    IF NOT manyThreads THEN manyThreads := TRUE; RTNative.OnStop(StandStill) END
  END PrepareToStop;

PROCEDURE IsActive (mutator: RTMutator.T): BOOLEAN =
  BEGIN
    RETURN mutator.buffer # NIL AND NOT mutator.dormant
  END IsActive;

PROCEDURE Stop (stackTop: ADDRESS) =
  VAR me := RTMutator.Current(); mutator := RTMutator.all;
  BEGIN
    WHILE mutator # NIL DO
      IF mutator # me AND IsActive(mutator) THEN
        EVAL RTSync.Add(stillRunning, 1);
        EVAL RTSync.Swap(mutator.mustStop, 1)
      END;
      mutator := mutator.next
    END;
    SignalRunning();
    AwaitOthers();
    RTNative.HoldSignals(signalMask); (* no sooner, so that control-C can end an endless wait *)
    me.isOnItsStack := RTFrames.Find(me.stack, stackTop, NIL, me.frames);
    mutator := RTMutator.all;
    WHILE mutator # NIL DO
      IF IsActive(mutator) AND NOT mutator.isOnItsStack THEN
        RTEnd.Abandon("the collector found a thread on a stack that C code made")
      END;
      mutator := mutator.next
    END
  END Stop;

(* A thread may have ended unnoticed, since a signal handler can have it watched
   after the C library has run its destructors. *)
PROCEDURE SignalRunning () =
  VAR mutator := RTMutator.all; next: RTMutator.T;
  BEGIN
    WHILE mutator # NIL DO
      next := mutator.next;
      IF RTSync.Load(mutator.mustStop) # 0 AND NOT RTNative.Stop(mutator.handle) THEN
        EVAL RTSync.Swap(mutator.mustStop, 0);
        EVAL RTSync.Add(stillRunning, -1);
        RTMutator.Delist(mutator)
      END;
      mutator := next
    END
  END SignalRunning;

PROCEDURE AwaitOthers () =
  VAR waitingFor := RTSync.Load(stillRunning); signalled := RTOS.Now();
  BEGIN
    WHILE waitingFor # 0 DO
      RTSync.Sleep(stillRunning, waitingFor, Patience);
      IF RTOS.Now() - signalled >= Patience THEN SignalRunning(); signalled := RTOS.Now() END;
      waitingFor := RTSync.Load(stillRunning)
    END
  END AwaitOthers;

(* Runs in a signal handler. *)
PROCEDURE StandStill (stackTop, interrupted: ADDRESS) =
  VAR me: RTMutator.T := RTNative.Context(); round: RTSync.Cell;
  BEGIN
    IF me = NIL OR RTSync.Swap(me.mustStop, 0) = 0 THEN RETURN END; (* not our signal *)
    me.isOnItsStack := RTFrames.Find(me.stack, stackTop, interrupted, me.frames);
    round := RTSync.Load(resumptions);
    IF RTSync.Add(stillRunning, -1) = 1 THEN RTSync.Wake(stillRunning) END;
    WHILE RTSync.Load(resumptions) = round DO RTSync.Sleep(resumptions, round) END
  END StandStill;

PROCEDURE Resume () =
  BEGIN
    IF manyThreads THEN EVAL RTSync.Add(resumptions, 1); RTSync.Wake(resumptions) END;
    RTNative.RestoreSignals(signalMask)
  END Resume;

BEGIN
END RTWorld.
