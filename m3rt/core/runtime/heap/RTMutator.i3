UNSAFE INTERFACE RTMutator;
(* The threads that use the traced heap, as the collector knows them, and the
   heap lock. *)

IMPORT RT0, RTFrames, RTNative, RTSync, RTUnwind;

TYPE
  T = UNTRACED REF RECORD
    next, previous: T;
    thread        : ADDRESS; (* its "Thread.T" or NIL; a root *)
    buffer        : UNTRACED REF RT0.AllocationBuffer; (* NIL until it has started *)
    bufferBytes   : INTEGER; (* what it last asked for *)
    thrown        : RTUnwind.List; (* roots *)
    handle        : RTNative.Handle;
    stack         : RTFrames.Stack;
    frames        : RTFrames.T; (* while the world is stopped *)
    isOnItsStack  : BOOLEAN; (* likewise; if not, "frames" means nothing *)
    state         : RTSync.Cell; (* one of the constants below *)
    dormant       : BOOLEAN; (* it holds no reference, and leaves the heap alone *)
    away          : BOOLEAN; (* it is dormant between two visits *)
    parkedBuffer  : RT0.AllocationBuffer; (* its buffer, while it is away *)
    signalMask    : RTNative.SignalMask; (* what it is to start with *)
    signalStack   : ADDRESS; (* NIL, or one for a thread of C's; it stays with the record *)
    hasNewLoan    : BOOLEAN; (* of "signalStack", which is not yet known to have lasted *)
  END;

CONST Running = 0; Asked = 1; Stopped = 2; Pinned = 3; (* see "RTWorld" *)

VAR (* READONLY *) all: T; (* linked by "next"; needs the heap lock *)

PROCEDURE LockHeap ();
PROCEDURE UnlockHeap ();
(* The holder must not allocate traced memory, or raise an exception. *)

PROCEDURE Current (): T;
(* The calling thread. One that C code started is taken in on its first
   call, so the caller must not hold the heap lock. *)

PROCEDURE Attach ();
(* Like "EVAL Current()", but safe in a signal handler, wherever it struck. *)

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

PROCEDURE Delist (mutator: T);
(* Take a thread that uses the heap no more out of "all". The caller holds the
   heap lock. *)

PROCEDURE IsOverflow (fault: RTNative.Fault; address: ADDRESS; VAR stackBytes: INTEGER): BOOLEAN;
(* Whether this fault means that the calling thread's stack, which holds
   "stackBytes", is full. *)

END RTMutator.
