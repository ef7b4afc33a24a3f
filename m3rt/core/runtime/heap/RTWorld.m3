UNSAFE MODULE RTWorld;
(* A thread goes from "Running" to "Asked" to "Stopped", and once all have, to
   "Pinned". Until then it may withdraw and run on, to be asked again: whoever
   is still running may be waiting for it, for a lock of the C library's, or
   because this thread is the collector of another library in the process. *)

IMPORT RTEnd, RTFrames, RTMutator, RTNative, RTOS, RTSync;
FROM RTMutator IMPORT Asked, Pinned, Running, Stopped;

CONST
  Patience = 0.05D0; (* seconds until the signal is sent again, which shows if a thread has ended *)
  FirstWait = 0.1D0; (* seconds until a thread withdraws; doubled each time, so that a slow stop ends *)

VAR
  manyThreads: BOOLEAN;
  stillRunning: RTSync.Cell; (* threads that were told to stop and have not yet *)
  resumptions: RTSync.Cell;
  longestWait: RTSync.Cell; (* in this stop so far, as a multiple of "FirstWait" *)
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
    EVAL RTSync.Swap(longestWait, 1);
    WHILE mutator # NIL DO
      IF mutator # me AND IsActive(mutator) THEN
        EVAL RTSync.Add(stillRunning, 1);
        EVAL RTSync.Swap(mutator.state, Asked)
      END;
      mutator := mutator.next
    END;
    SignalRunning();
    REPEAT AwaitOthers() UNTIL PinOthers();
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
      IF RTSync.Load(mutator.state) = Asked AND NOT RTNative.Stop(mutator.handle) THEN
        EVAL RTSync.Swap(mutator.state, Running);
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

(* Pin all or none. It fails if one has just withdrawn. *)
PROCEDURE PinOthers (): BOOLEAN =
  VAR mutator := RTMutator.all;
  BEGIN
    WHILE mutator # NIL DO
      IF RTSync.Load(mutator.state) # Running AND NOT RTSync.Replace(mutator.state, Stopped, Pinned) THEN
        ReplacePinned(Stopped);
        RETURN FALSE
      END;
      mutator := mutator.next
    END;
    RETURN TRUE
  END PinOthers;

PROCEDURE ReplacePinned (state: RTSync.Cell) =
  VAR mutator := RTMutator.all;
  BEGIN
    WHILE mutator # NIL DO
      EVAL RTSync.Replace(mutator.state, Pinned, state);
      mutator := mutator.next
    END
  END ReplacePinned;

(* Runs in a signal handler. *)
PROCEDURE StandStill (stackTop, interrupted: ADDRESS) =
  VAR me: RTMutator.T := RTNative.Context(); round, wait: RTSync.Cell; deadline: LONGREAL;
  BEGIN
    IF me = NIL OR RTSync.Load(me.state) # Asked THEN RETURN END; (* not our signal *)
    me.isOnItsStack := RTFrames.Find(me.stack, stackTop, interrupted, me.frames);
    round := RTSync.Load(resumptions);
    wait := RTSync.Load(longestWait);
    deadline := RTOS.Now() + FLOAT(wait, LONGREAL) * FirstWait;
    EVAL RTSync.Swap(me.state, Stopped);
    IF RTSync.Add(stillRunning, -1) = 1 THEN RTSync.Wake(stillRunning) END;
    WHILE RTSync.Load(resumptions) = round DO
      IF RTOS.Now() >= deadline AND RTSync.Replace(me.state, Stopped, Asked) THEN
        EVAL RTSync.Replace(longestWait, wait, MIN(2 * wait, 1024));
        EVAL RTSync.Add(stillRunning, 1);
        RETURN
      END;
      RTSync.Sleep(resumptions, round, FLOAT(wait, LONGREAL) * FirstWait)
    END
  END StandStill;

PROCEDURE Resume () =
  BEGIN
    ReplacePinned(Running);
    IF manyThreads THEN EVAL RTSync.Add(resumptions, 1); RTSync.Wake(resumptions) END;
    RTNative.RestoreSignals(signalMask)
  END Resume;

BEGIN
END RTWorld.
