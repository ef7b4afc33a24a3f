UNSAFE MODULE RTMutator;
(* A signal handler may be a callback, which has its thread watched if it is
   not. So a thread holds signals back while it comes and goes, and on its way
   in it uses neither "malloc" nor much stack. *)

IMPORT RTEnd, RTFrames, RTLock, RTNative, RTOS, RTStack, RTSync, RTUnwind, RTWorld, Word;

VAR heapLock: RTLock.T;

PROCEDURE LockHeap () =
  BEGIN
    RTStack.Probe(); (* Exitors need a sound heap, so an overflow must come first. *)
    LockBriefly()
  END LockHeap;

(* For a holder that needs next to no stack. *)
PROCEDURE LockBriefly () =
  BEGIN
    IF NOT RTLock.Acquire(heapLock) THEN RTEnd.Abandon("a signal handler used the traced heap") END
  END LockBriefly;

PROCEDURE UnlockHeap () =
  BEGIN
    EVAL RTLock.Release(heapLock)
  END UnlockHeap;

(*---------------------------------------------------------- the list ---*)

VAR spare: T; isPrepared: BOOLEAN;

(* A new member of "all" that has not started, or NIL. *)
PROCEDURE Enlist (thread: ADDRESS): T =
  VAR new: T;
  BEGIN
    LockBriefly();
    IF NOT isPrepared THEN
      (* Neither is safe in a signal handler, which the first thread is not in. *)
      isPrepared := TRUE;
      RTNative.OnThreadExit(Detach);
      EVAL RTOS.AtFork(BeforeFork, AfterFork, ForgetOthers)
    END;
    IF all # NIL THEN RTWorld.PrepareToStop() END;
    IF spare = NIL THEN AddSpares() END;
    new := spare;
    IF new # NIL THEN
      spare := new.next;
      new.thread := thread;
      new.buffer := NIL;
      new.bufferBytes := 0;
      new.away := FALSE;
      new.dormant := FALSE;
      new.hasNewLoan := FALSE;
      new.previous := NIL;
      new.next := all;
      IF all # NIL THEN all.previous := new END;
      all := new
    END;
    UnlockHeap();
    RETURN new
  END Enlist;

PROCEDURE AddSpares () =
  VAR next: T := RTOS.Map(RTOS.PageBytes());
  BEGIN
    IF next = NIL THEN RETURN END;
    FOR i := 1 TO RTOS.PageBytes() DIV BYTESIZE(next^) DO
      next.next := spare;
      spare := next;
      INC(next, ADRSIZE(next^))
    END
  END AddSpares;

PROCEDURE Delist (mutator: T) =
  BEGIN
    IF mutator = all THEN all := mutator.next ELSE mutator.previous.next := mutator.next END;
    IF mutator.next # NIL THEN mutator.next.previous := mutator.previous END;
    mutator.next := spare;
    spare := mutator
  END Delist;

(* Forks under way in signal handlers that struck the lock's holder, perhaps as it forked. *)
VAR nestedForks: INTEGER;

PROCEDURE BeforeFork () =
  BEGIN
    IF NOT RTLock.Acquire(heapLock) THEN INC(nestedForks) END
  END BeforeFork;

PROCEDURE AfterFork () =
  BEGIN
    IF nestedForks > 0 THEN DEC(nestedForks) ELSE UnlockHeap() END
  END AfterFork;

(* In the child. *)
PROCEDURE ForgetOthers () =
  BEGIN
    all := RTNative.Context();
    IF all # NIL THEN all.next := NIL; all.previous := NIL; all.handle := RTNative.Self() END;
    AfterFork()
  END ForgetOthers;

(*------------------------------------------------- coming and going ---*)

(* The caller holds signals back, and this ends that. *)
PROCEDURE Arrive (me: T; stackBase: ADDRESS; stackBytes: INTEGER) =
  BEGIN
    RTNative.SetContext(me);
    me.handle := RTNative.Self();
    me.stack := RTFrames.Stack{stackBase, stackBytes, known := stackBase};
    me.thrown := RTUnwind.Thrown();
    me.thrown.next := NIL; (* It may have been watched before, and what it left is gone. *)
    LockBriefly();
    me.buffer := RTNative.Buffer();
    UnlockHeap();
    RTNative.AllowStop(me.signalMask);
    RTNative.RestoreSignals(me.signalMask)
  END Arrive;

(* The thread is ending, so its signals stay held back. *)
PROCEDURE Leave (me: T; dropSignalStack: BOOLEAN) =
  BEGIN
    RTNative.HoldSignals(me.signalMask);
    IF dropSignalStack THEN RTStack.SetSignalStack(NIL) END;
    LockBriefly();
    RTNative.SetContext(NIL); (* before another thread can get the record *)
    Delist(me);
    UnlockHeap();
    WITH buffer = RTNative.Buffer() DO buffer.next := NIL; buffer.limit := NIL END
  END Leave;

(*---------------------------------------------------- our own threads ---*)

VAR mainBody, forkedBody: PROCEDURE ();

PROCEDURE RunMain (body: PROCEDURE ()) =
  VAR me := Enlist(NIL);
  BEGIN
    IF me = NIL THEN RTEnd.Abandon("out of memory") END;
    mainBody := body;
    RTNative.HoldSignals(me.signalMask);
    RTStack.Run(MainOnStack, me)
  END RunMain;

PROCEDURE MainOnStack (me, stackBase: ADDRESS) =
  BEGIN
    Live(me, stackBase, RTStack.MainBytes(), mainBody)
  END MainOnStack;

PROCEDURE Spawn (body: PROCEDURE (); thread: ADDRESS; stackBytes: INTEGER): BOOLEAN =
  VAR new: T; mask: RTNative.SignalMask; started: BOOLEAN;
  BEGIN
    RTStack.Probe();
    new := Enlist(thread);
    IF new = NIL THEN RETURN FALSE END;
    forkedBody := body;
    new.stack.bytes := stackBytes;
    RTNative.HoldSignals(mask); (* The new thread inherits that. *)
    new.signalMask := mask;
    started := RTNative.Spawn(Entry, new, stackBytes + RTStack.SignalStackBytes);
    RTNative.RestoreSignals(mask);
    IF NOT started THEN LockBriefly(); Delist(new); UnlockHeap() END;
    RETURN started
  END Spawn;

PROCEDURE Entry (me: ADDRESS): ADDRESS =
  BEGIN
    RTStack.Run(ForkedOnStack, me);
    RETURN NIL
  END Entry;

PROCEDURE ForkedOnStack (me, stackBase: ADDRESS) =
  BEGIN
    Live(me, stackBase, LOOPHOLE(me, T).stack.bytes, forkedBody)
  END ForkedOnStack;

PROCEDURE Live (me: T; stackBase: ADDRESS; stackBytes: INTEGER; body: PROCEDURE ()) =
  BEGIN
    RTStack.SetSignalStack(stackBase);
    Arrive(me, stackBase, stackBytes);
    TRY body() FINALLY Leave(me, dropSignalStack := TRUE) END (* C may end the thread. *)
  END Live;

(*-------------------------------------------- threads that C started ---*)

PROCEDURE Current (): T =
  VAR me: T := RTNative.Context();
  BEGIN
    IF me = NIL OR me.away THEN
      EVAL Watch(RTStack.Base())
    ELSIF me.hasNewLoan THEN
      LendSignalStack(me)
    END;
    RETURN RTNative.Context()
  END Current;

PROCEDURE Attach () =
  BEGIN
    (* While this thread holds the lock, no other can collect. *)
    IF NOT RTLock.Holds(heapLock) THEN EVAL Current() END
  END Attach;

PROCEDURE BeginVisit (stackBase: ADDRESS): BOOLEAN =
  VAR me: T := RTNative.Context();
  BEGIN
    (* A signal handler may visit while its thread holds the lock, and then none can collect. *)
    RETURN (me = NIL OR me.away) AND NOT RTLock.Holds(heapLock) AND Watch(stackBase)
  END BeginVisit;

(* The result is FALSE if a signal handler has just done it. *)
PROCEDURE Watch (stackBase: ADDRESS): BOOLEAN =
  VAR me: T; wasAway: BOOLEAN;
  BEGIN
    IF RTNative.Context() = NIL AND TakeIn(stackBase) THEN RETURN TRUE END;
    me := RTNative.Context();
    LockBriefly();
    wasAway := me.away;
    IF wasAway THEN
      me.stack := RTFrames.Stack{stackBase, RTFrames.Unknown, known := stackBase};
      me.buffer := RTNative.Buffer();
      me.buffer^ := me.parkedBuffer;
      me.thrown.next := NIL;
      me.away := FALSE;
      me.dormant := FALSE
    END;
    UnlockHeap();
    RETURN wasAway
  END Watch;

(* The result is FALSE if a signal handler has just done it, perhaps for a visit that is over. *)
PROCEDURE TakeIn (stackBase: ADDRESS): BOOLEAN =
  VAR me: T; mask: RTNative.SignalMask;
  BEGIN
    RTNative.HoldSignals(mask);
    IF RTNative.Context() # NIL THEN RTNative.RestoreSignals(mask); RETURN FALSE END;
    me := Enlist(NIL);
    IF me = NIL THEN RTEnd.Abandon("out of memory") END;
    me.signalMask := mask;
    RTNative.AtThreadExit();
    IF mainBody # NIL THEN LendSignalStack(me) END; (* A library leaves faults to its host. *)
    Arrive(me, stackBase, RTFrames.Unknown);
    RETURN TRUE
  END TakeIn;

(* A stack overflow can only be reported on another stack. The system undoes a loan
   that is made in a signal handler as that returns, so each gets a second look. *)
PROCEDURE LendSignalStack (me: T) =
  BEGIN
    me.hasNewLoan := SignalStack() = NIL;
    IF NOT me.hasNewLoan THEN RETURN END;
    IF me.signalStack = NIL THEN me.signalStack := RTStack.NewSignalStack() END;
    RTStack.SetSignalStack(me.signalStack)
  END LendSignalStack;

PROCEDURE SignalStack (): ADDRESS =
  VAR range: RTStack.Range;
  BEGIN
    RTStack.GetSignalStack(range);
    RETURN range.low
  END SignalStack;

PROCEDURE Detach () =
  VAR me: T := RTNative.Context();
  BEGIN
    IF me # NIL THEN Leave(me, dropSignalStack := SignalStack() = me.signalStack) END
  END Detach;

(* Without its buffer, a thread that comes back unannounced soon calls "Current". *)
PROCEDURE EndVisit () =
  VAR me: T := RTNative.Context();
  BEGIN
    LockBriefly();
    me.parkedBuffer := me.buffer^;
    me.buffer.next := NIL;
    me.buffer.limit := NIL;
    me.buffer := ADR(me.parkedBuffer);
    me.away := TRUE;
    me.dormant := TRUE;
    UnlockHeap()
  END EndVisit;

(*------------------------------------------------------------ faults ---*)

PROCEDURE IsOverflow (fault: RTNative.Fault; address: ADDRESS; VAR stackBytes: INTEGER): BOOLEAN =
  VAR me: T := RTNative.Context();
  BEGIN
    IF me = NIL THEN RETURN FALSE END;
    stackBytes := RTFrames.Size(me.stack);
    (* The collector's signal has found no room, and will be sent again. *)
    IF fault = RTNative.Fault.NoRoomForSignal THEN RETURN RTSync.Load(me.state) = Asked END;
    RETURN fault = RTNative.Fault.Memory
             AND Word.LT(me.stack.base - address, stackBytes + RTFrames.Slack)
  END IsOverflow;

BEGIN
END RTMutator.
