UNSAFE MODULE Thread EXPORTS Thread, ThreadF;
(* A thread waits for anything but a mutex by sleeping on its own "events". *)

IMPORT Compiler, RTFailure, RTHooks, RTLock, RTMutator, RTMutex, RTOS, RTSync, RTText,
       RuntimeError, Word;

CONST
  Signalled = 1;
  AlertFlag = 2;

REVEAL
  T = BRANDED "Thread.T" OBJECT
        closure       : Closure;
        result        : REFANY;
        events        : RTSync.Cell := 0; (* a set of the two bits above *)
        next, previous: T;                (* in the queue that it waits in *)
        ending        : MUTEX;            (* guards the rest *)
        ended         : Condition;
        done, joined  : BOOLEAN := FALSE;
      END;

  Condition = BRANDED "Thread.Condition" OBJECT
                lock       : RTLock.T := 0;
                first, last: T := NIL;
              END;

(*----------------------------------------------------------- threads ---*)

PROCEDURE New (closure: Closure): T =
  BEGIN
    RETURN NEW(T, closure := closure, ending := NEW(MUTEX), ended := NEW(Condition))
  END New;

PROCEDURE Self (): T =
  VAR me := RTMutator.Current();
  BEGIN
    IF me.thread = NIL THEN me.thread := LOOPHOLE(New(NIL), ADDRESS) END;
    RETURN LOOPHOLE(me.thread, T)
  END Self;

PROCEDURE MyId (): Id =
  BEGIN
    RETURN RTSync.Tag() DIV 2
  END MyId;

PROCEDURE Fork (cl: Closure): T =
  VAR t := New(cl);
  BEGIN
    <*ASSERT cl # NIL WITH "a thread is forked with a NIL closure"*>
    IF NOT RTMutator.Spawn(Run, LOOPHOLE(t, ADDRESS), StackBytes(cl)) THEN
      RTFailure.Say(RuntimeError.T.OutOfMemory, Here(), Compiler.ThisLine(),
                    "out of memory: the system cannot make another thread")
    END;
    RETURN t
  END Fork;

PROCEDURE Here (): ADDRESS =
  BEGIN
    RETURN RTText.Terminated(Compiler.ThisFile())
  END Here;

PROCEDURE Run () =
  VAR self := Self();
  BEGIN
    TRY
      self.result := self.closure.apply()
    FINALLY (* C may end the thread. *)
      LOCK self.ending DO
        self.closure := NIL;
        self.done := TRUE;
        Signal(self.ended)
      END
    END
  END Run;

PROCEDURE Join (t: T): REFANY =
  BEGIN
    EVAL AwaitEnd(t, Signalled);
    RETURN t.result
  END Join;

PROCEDURE AlertJoin (t: T): REFANY RAISES {Alerted} =
  BEGIN
    IF NOT AwaitEnd(t, Signalled + AlertFlag) THEN RAISE Alerted END;
    RETURN t.result
  END AlertJoin;

(* Return FALSE if an alert came first. *)
PROCEDURE AwaitEnd (t: T; events: RTSync.Cell): BOOLEAN =
  BEGIN
    <*ASSERT t # Self() WITH "deadlock: a thread joins itself"*>
    LOCK t.ending DO
      <*ASSERT NOT t.joined WITH "a thread is joined twice"*>
      IF Word.And(events, AlertFlag) # 0 AND TestAlert() THEN RETURN FALSE END;
      t.joined := TRUE;
      IF NOT t.done THEN t.joined := Await(t.ending, t.ended, events) END;
      RETURN t.joined
    END
  END AwaitEnd;

(*---------------------------------------------------------- sleeping ---*)

(* Wait for one of "events", for at most "seconds". *)
PROCEDURE Sleep (self: T; events: RTSync.Cell; seconds := RTSync.Forever) =
  VAR deadline := seconds; seen := RTSync.Load(self.events);
  BEGIN
    IF seconds < RTSync.Forever THEN deadline := RTOS.Now() + seconds END;
    WHILE Word.And(seen, events) = 0 AND seconds > 0.0D0 DO
      RTSync.Sleep(self.events, seen, seconds);
      IF seconds < RTSync.Forever THEN seconds := deadline - RTOS.Now() END;
      seen := RTSync.Load(self.events)
    END
  END Sleep;

PROCEDURE Post (t: T; event: RTSync.Cell) =
  BEGIN
    EVAL RTSync.SetBits(t.events, event);
    RTSync.Wake(t.events)
  END Post;

(* Clear "event", and tell whether it had come. *)
PROCEDURE Take (self: T; event: RTSync.Cell): BOOLEAN =
  BEGIN
    RETURN Word.And(RTSync.Load(self.events), event) # 0
             AND Word.And(RTSync.ClearBits(self.events, event), event) # 0
  END Take;

PROCEDURE Pause (n: LONGREAL) =
  BEGIN
    Sleep(Self(), 0, n)
  END Pause;

PROCEDURE AlertPause (n: LONGREAL) RAISES {Alerted} =
  BEGIN
    Sleep(Self(), AlertFlag, n);
    IF TestAlert() THEN RAISE Alerted END
  END AlertPause;

PROCEDURE Alert (t: T) =
  BEGIN
    Post(t, AlertFlag)
  END Alert;

PROCEDURE TestAlert (): BOOLEAN =
  BEGIN
    RETURN Take(Self(), AlertFlag)
  END TestAlert;

(*-------------------------------------------- mutexes and conditions ---*)

PROCEDURE Acquire (m: Mutex) =
  BEGIN
    IF NOT RTMutex.TryAcquire(m) THEN RTHooks.Acquire(m, Here(), Compiler.ThisLine()) END
  END Acquire;

PROCEDURE Release (m: Mutex) =
  BEGIN
    IF NOT RTMutex.TryRelease(m) THEN RTHooks.Release(m, Here(), Compiler.ThisLine()) END
  END Release;

PROCEDURE Wait (m: Mutex; c: Condition) =
  BEGIN
    EVAL Await(m, c, Signalled)
  END Wait;

PROCEDURE AlertWait (m: Mutex; c: Condition) RAISES {Alerted} =
  BEGIN
    IF NOT Await(m, c, Signalled + AlertFlag) THEN RAISE Alerted END
  END AlertWait;

(* Return FALSE if an alert came before a signal. *)
PROCEDURE Await (m: Mutex; c: Condition; events: RTSync.Cell): BOOLEAN =
  VAR self := Self(); signalled: BOOLEAN;
  BEGIN
    <*ASSERT RTMutex.Holds(m) WITH "this thread does not hold the mutex that it waits with"*>
    EVAL RTLock.Acquire(c.lock);
    Enqueue(c, self);
    EVAL RTLock.Release(c.lock);
    Release(m);
    Sleep(self, events);
    signalled := Take(self, Signalled) OR NOT Withdraw(c, self);
    Acquire(m);
    RETURN signalled
  END Await;

(* Leave the queue because of an alert, unless a signal has just come. *)
PROCEDURE Withdraw (c: Condition; self: T): BOOLEAN =
  VAR queued: BOOLEAN;
  BEGIN
    EVAL RTLock.Acquire(c.lock);
    queued := NOT Take(self, Signalled);
    IF queued THEN Dequeue(c, self); EVAL Take(self, AlertFlag) END;
    EVAL RTLock.Release(c.lock);
    RETURN queued
  END Withdraw;

PROCEDURE Signal (c: Condition) =
  BEGIN
    WakeFirst(c, 1)
  END Signal;

PROCEDURE Broadcast (c: Condition) =
  BEGIN
    WakeFirst(c, LAST(INTEGER))
  END Broadcast;

PROCEDURE WakeFirst (c: Condition; count: INTEGER) =
  VAR t: T;
  BEGIN
    (* A waiter joins the queue before it releases its mutex, so a caller
       that has held that mutex since cannot miss it here. *)
    IF c.first = NIL THEN RETURN END;
    EVAL RTLock.Acquire(c.lock);
    WHILE count > 0 AND c.first # NIL DO
      t := c.first;
      Dequeue(c, t);
      Post(t, Signalled);
      DEC(count)
    END;
    EVAL RTLock.Release(c.lock)
  END WakeFirst;

PROCEDURE Enqueue (c: Condition; t: T) =
  BEGIN
    t.previous := c.last;
    IF c.last = NIL THEN c.first := t ELSE c.last.next := t END;
    c.last := t
  END Enqueue;

PROCEDURE Dequeue (c: Condition; t: T) =
  BEGIN
    IF t.previous = NIL THEN c.first := t.next ELSE t.previous.next := t.next END;
    IF t.next = NIL THEN c.last := t.previous ELSE t.next.previous := t.previous END;
    t.next := NIL;
    t.previous := NIL
  END Dequeue;

(*------------------------------------------------------------ stacks ---*)

CONST
  InitialStackWords = 1024 * 1024;
  MaxStackWords = LAST(INTEGER) DIV 4 DIV BYTESIZE(INTEGER);
  ReserveBytes = 256 * 1024; (* for C, the collector and signals *)

VAR addedStackWords: INTEGER; stackLock: RTLock.T;

PROCEDURE StackBytes (cl: Closure): INTEGER =
  VAR words := GetDefaultStackSize();
  BEGIN
    TYPECASE cl OF SizedClosure (sized) => IF sized.stackSize > 0 THEN words := sized.stackSize END
    ELSE
    END;
    RETURN MIN(words, MaxStackWords) * BYTESIZE(INTEGER) + ReserveBytes
  END StackBytes;

PROCEDURE GetDefaultStackSize (): CARDINAL =
  BEGIN
    RETURN InitialStackWords + addedStackWords
  END GetDefaultStackSize;

PROCEDURE MinDefaultStackSize (min: CARDINAL) =
  BEGIN
    EVAL RTLock.Acquire(stackLock);
    addedStackWords := MAX(addedStackWords, min - InitialStackWords);
    EVAL RTLock.Release(stackLock)
  END MinDefaultStackSize;

PROCEDURE IncDefaultStackSize (inc: CARDINAL) =
  BEGIN
    EVAL RTLock.Acquire(stackLock);
    INC(addedStackWords, MIN(inc, LAST(INTEGER) - GetDefaultStackSize()));
    EVAL RTLock.Release(stackLock)
  END IncDefaultStackSize;

BEGIN
END Thread.
