UNSAFE INTERFACE RTMutator;
(* The threads that use the traced heap, as the collector knows them, and the
   heap lock. *)

IMPORT RT0, RTNative, RTSync;

TYPE
  T = UNTRACED REF RECORD
    next, previous: T;
    thread        : ADDRESS; (* its "Thread.T" or NIL; a root *)
    buffer        : UNTRACED REF RT0.AllocationBuffer; (* NIL until it has started *)
    bufferBytes   : INTEGER; (* what it last asked for *)
    handle        : RTNative.Handle;
    stackBase     : ADDRESS;
    stackBytes    : INTEGER;
    stackTop      : ADDRESS; (* while the world is stopped *)
    mustStop      : RTSync.Cell;
    dormant       : BOOLEAN; (* it holds no reference, and leaves the heap alone *)
    away          : BOOLEAN; (* it is dormant between two visits *)
    parkedBuffer  : RT0.AllocationBuffer; (* its buffer, while it is away *)
  END;

VAR (* READONLY *) all: T; (* linked by "next"; needs the heap lock *)

PROCEDURE LockHeap ();
PROCEDURE UnlockHeap ();
(* The holder must not allocate traced memory, or raise an exception. *)

PROCEDURE Current (): T;
(* The calling thread. One that C code started is taken in on its first
   call, so the caller must not hold the heap lock. *)

PROCEDURE BeginVisit (stackBase: ADDRESS): BOOLEAN;
PROCEDURE EndVisit ();
(* A thread that C code started may be watched for one call alone, whose
   frames lie below "stackBase". Between such visits, the collector neither
   stops it nor scans its stack. "BeginVisit" returns FALSE, and needs no
   "EndVisit", if the thread is being watched already. *)

PROCEDURE RunMain (body: PROCEDURE ());
(* Call "body" as the first thread. *)

PROCEDURE Spawn (body: PROCEDURE (); thread: ADDRESS; stackBytes: INTEGER): BOOLEAN;
(* Start a thread that calls "body", and tell whether that worked. "body"
   must be the same in every call. *)

PROCEDURE StopOthers ();
PROCEDURE ResumeOthers ();
(* The caller holds the heap lock. In between, the other threads stand still
   wherever they were, so it must take no other lock, not even inside C. *)

PROCEDURE StackEnd (mutator: T): ADDRESS;
(* Where the frames end that start at its "stackTop". *)

PROCEDURE IsOverflow (fault: RTNative.Fault; address: ADDRESS): BOOLEAN;
(* Whether this fault means that the calling thread's stack is full. *)

END RTMutator.
