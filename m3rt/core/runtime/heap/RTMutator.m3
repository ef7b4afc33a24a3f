UNSAFE MODULE RTMutator;

IMPORT Cstdlib, RTEnd, RTLock, RTNative, RTOS, RTSync, Word;

VAR heapLock: RTLock.T;

PROCEDURE LockHeap () =
  BEGIN
    RTNative.ProbeStack(); (* Exitors need a sound heap, so an overflow must come first. *)
    IF NOT RTLock.Acquire(heapLock) THEN RTEnd.Abandon("a signal handler used the traced heap") END
  END LockHeap;

PROCEDURE UnlockHeap () =
  BEGIN
    EVAL RTLock.Release(heapLock)
  END UnlockHeap;

(*------------------------------------------------- coming and going ---*)

VAR
  spare: T; (* Reused, since "free" makes the C library set up an arena for its caller. *)
  forkedBody: PROCEDURE ();
  manyThreads: BOOLEAN;

(* A new member of "all" that has not started, or NIL. *)
PROCEDURE Enlist (thread: ADDRESS; stackBytes: INTEGER): T =
  VAR new: T;
  BEGIN
    LockHeap();
    IF all # NIL AND NOT manyThreads THEN
      manyThreads := TRUE;
      RTNative.OnStop(StandStill);
      EVAL RTOS.AtFork(LockHeap, UnlockHeap, ForgetOthers)
    END;
    IF spare = NIL THEN
      new := Cstdlib.calloc(1, BYTESIZE(new^))
    ELSE
      new := spare;
      spare := new.next
    END;
    IF new # NIL THEN
      new.thread := thread;
      new.stackBytes := stackBytes;
      new.buffer := NIL;
      new.bufferBytes := 0;
      new.away := FALSE;
      new.dormant := FALSE;
      new.previous := NIL;
      new.next := all;
      IF all # NIL THEN all.previous := new END;
      all := new
    END;
    UnlockHeap();
    RETURN new
  END Enlist;

PROCEDURE Delist (mutator: T) =
  BEGIN
    LockHeap();
    IF mutator = all THEN all := mutator.next ELSE mutator.previous.next := mutator.next END;
    IF mutator.next # NIL THEN mutator.next.previous := mutator.previous END;
    mutator.next := spare;
    spare := mutator;
    UnlockHeap()
  END Delist;

PROCEDURE Arrive (me: T; stackBase: ADDRESS) =
  BEGIN
    RTNative.AllowStop();
    RTNative.SetContext(me);
    LockHeap();
    me.handle := RTNative.Self();
    me.stackBase := stackBase;
    me.buffer := RTNative.Buffer();
    UnlockHeap()
  END Arrive;

PROCEDURE Leave (me: ADDRESS) =
  BEGIN
    Delist(me);
    RTNative.SetContext(NIL);
    WITH buffer = RTNative.Buffer() DO buffer.next := NIL; buffer.limit := NIL END
  END Leave;

(* In the child of a fork, which holds the heap lock. *)
PROCEDURE ForgetOthers () =
  BEGIN
    all := RTNative.Context();
    IF all # NIL THEN all.next := NIL; all.previous := NIL END;
    UnlockHeap()
  END ForgetOthers;

VAR mainBody: PROCEDURE ();

PROCEDURE RunMain (body: PROCEDURE ()) =
  VAR me := Enlist(NIL, RTNative.MainStackBytes());
  BEGIN
    IF me = NIL THEN RTEnd.Abandon("out of memory") END;
    mainBody := body;
    RTNative.Run(MainOnStack, me)
  END RunMain;

PROCEDURE MainOnStack (me, stackBase: ADDRESS) =
  BEGIN
    Arrive(me, stackBase);
    mainBody()
  END MainOnStack;

PROCEDURE Spawn (body: PROCEDURE (); thread: ADDRESS; stackBytes: INTEGER): BOOLEAN =
  VAR new := Enlist(thread, stackBytes);
  BEGIN
    IF new = NIL THEN RETURN FALSE END;
    forkedBody := body;
    IF RTNative.Spawn(Entry, new, stackBytes + RTNative.SignalStackBytes) THEN RETURN TRUE END;
    Delist(new);
    RETURN FALSE
  END Spawn;

PROCEDURE Entry (me: ADDRESS): ADDRESS =
  BEGIN
    RTNative.Run(ForkedOnStack, me);
    RETURN NIL
  END Entry;

PROCEDURE ForkedOnStack (me, stackBase: ADDRESS) =
  BEGIN
    Arrive(me, stackBase);
    forkedBody();
    Leave(me)
  END ForkedOnStack;

(*-------------------------------------------- threads that C started ---*)

PROCEDURE Current (): T =
  VAR me: T := RTNative.Context(); low: ADDRESS; bytes: INTEGER;
  BEGIN
    IF me # NIL AND NOT me.away THEN RETURN me END;
    IF NOT RTNative.GetStack(low, bytes) THEN RTEnd.Abandon("out of memory") END;
    RETURN Watch(me, low + bytes, bytes)
  END Current;

PROCEDURE BeginVisit (stackBase: ADDRESS): BOOLEAN =
  CONST Unknown = LAST(INTEGER) DIV 2; (* C may have made the stack itself. *)
  VAR me: T := RTNative.Context();
  BEGIN
    IF me # NIL AND NOT me.away THEN RETURN FALSE END;
    EVAL Watch(me, stackBase, Unknown);
    RETURN TRUE
  END BeginVisit;

(* "me" is NIL or away. *)
PROCEDURE Watch (me: T; stackBase: ADDRESS; stackBytes: INTEGER): T =
  BEGIN
    IF me = NIL THEN
      me := Enlist(NIL, stackBytes);
      IF me = NIL THEN RTEnd.Abandon("out of memory") END;
      Arrive(me, stackBase);
      LockHeap();
      RTNative.AtThreadExit(Leave, me)
    ELSE
      LockHeap();
      me.stackBase := stackBase;
      me.stackBytes := stackBytes;
      me.buffer := RTNative.Buffer();
      me.buffer^ := me.parkedBuffer;
      me.away := FALSE;
      me.dormant := FALSE
    END;
    UnlockHeap();
    RETURN me
  END Watch;

(* Without its buffer, a thread that comes back unannounced soon calls "Current". *)
PROCEDURE EndVisit () =
  VAR me: T := RTNative.Context();
  BEGIN
    LockHeap();
    me.parkedBuffer := me.buffer^;
    me.buffer.next := NIL;
    me.buffer.limit := NIL;
    me.buffer := ADR(me.parkedBuffer);
    me.away := TRUE;
    me.dormant := TRUE;
    UnlockHeap()
  END EndVisit;

(*------------------------------------------------ stopping the world ---*)

VAR
  stillRunning: RTSync.Cell; (* threads that were told to stop and have not yet *)
  resumptions: RTSync.Cell;

PROCEDURE StopOthers () =
  VAR me: T := RTNative.Context(); other := all; waitingFor: RTSync.Cell;
  BEGIN
    WHILE other # NIL DO
      IF other # me AND other.buffer # NIL AND NOT other.dormant THEN
        EVAL RTSync.Add(stillRunning, 1);
        EVAL RTSync.Swap(other.mustStop, 1);
        IF NOT RTNative.Stop(other.handle) THEN RTEnd.Abandon("a thread was ended from C") END
      END;
      other := other.next
    END;
    LOOP
      waitingFor := RTSync.Load(stillRunning);
      IF waitingFor = 0 THEN EXIT END;
      RTSync.Sleep(stillRunning, waitingFor)
    END
  END StopOthers;

(* Runs in a signal handler. *)
PROCEDURE StandStill (stackTop: ADDRESS) =
  VAR me: T := RTNative.Context(); round: RTSync.Cell;
  BEGIN
    IF me = NIL OR RTSync.Swap(me.mustStop, 0) = 0 THEN RETURN END; (* not our signal *)
    me.stackTop := stackTop;
    round := RTSync.Load(resumptions);
    IF RTSync.Add(stillRunning, -1) = 1 THEN RTSync.Wake(stillRunning) END;
    WHILE RTSync.Load(resumptions) = round DO RTSync.Sleep(resumptions, round) END
  END StandStill;

PROCEDURE ResumeOthers () =
  BEGIN
    IF NOT manyThreads THEN RETURN END;
    EVAL RTSync.Add(resumptions, 1);
    RTSync.Wake(resumptions)
  END ResumeOthers;

(*------------------------------------------------------------ stacks ---*)

(* How far a stack's lowest address may be from where "stackBytes" puts it,
   guard pages included. *)
CONST Slack = 2 * 1024 * 1024;

PROCEDURE IsOnStack (mutator: T; address: ADDRESS): BOOLEAN =
  BEGIN
    RETURN Word.LT(mutator.stackBase - address, mutator.stackBytes + Slack)
  END IsOnStack;

PROCEDURE StackEnd (mutator: T): ADDRESS =
  VAR signalStackEnd := mutator.stackBase + RTNative.SignalStackBytes;
  BEGIN
    IF IsOnStack(mutator, mutator.stackTop) THEN RETURN mutator.stackBase END;
    IF mutator.stackTop < mutator.stackBase OR mutator.stackTop > signalStackEnd THEN
      RTEnd.Abandon("the collector found a thread on a stack that C code made")
    END;
    RETURN signalStackEnd (* It is reporting a fault, and will never return to its frames. *)
  END StackEnd;

PROCEDURE IsOverflow (fault: RTNative.Fault; address: ADDRESS): BOOLEAN =
  VAR me: T := RTNative.Context();
  BEGIN
    IF me = NIL THEN RETURN FALSE END;
    IF fault = RTNative.Fault.NoRoomForSignal AND RTSync.Load(me.mustStop) # 0 THEN
      (* The collector's signal was lost, and it is waiting. *)
      EVAL RTNative.Stop(me.handle);
      RETURN TRUE
    END;
    RETURN fault = RTNative.Fault.Memory AND IsOnStack(me, address)
  END IsOverflow;

BEGIN
END RTMutator.
