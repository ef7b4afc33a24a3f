UNSAFE INTERFACE RTNative;
(* The system's threads, and signals. *)

IMPORT RT0;

TYPE Handle = INTEGER;

<*EXTERNAL RTNative__Spawn*>
PROCEDURE Spawn (entry: PROCEDURE (argument: ADDRESS): ADDRESS; argument: ADDRESS;
                 stackBytes: INTEGER): BOOLEAN;
(* Start a thread that calls "entry(argument)", and tell whether that
   worked. *)

<*EXTERNAL RTNative__Self*>
PROCEDURE Self (): Handle;

<*EXTERNAL RTNative__Yield*>
PROCEDURE Yield ();

<*EXTERNAL RTNative__ForbidCancellation*>
PROCEDURE ForbidCancellation ();
(* From now on, "pthread_cancel" does not end the calling thread. *)

(*------------------------------------------------ thread-local state ---*)

<*EXTERNAL RTNative__Buffer*>
PROCEDURE Buffer (): UNTRACED REF RT0.AllocationBuffer;

<*EXTERNAL RTNative__Context*>
PROCEDURE Context (): ADDRESS;
<*EXTERNAL RTNative__SetContext*>
PROCEDURE SetContext (context: ADDRESS);
(* One variable for each thread, NIL at first. *)

<*EXTERNAL RTNative__OnThreadExit*>
PROCEDURE OnThreadExit (handler: PROCEDURE ());
<*EXTERNAL RTNative__AtThreadExit*>
PROCEDURE AtThreadExit ();
(* The first is called once. The second has the calling thread call the handler
   as it ends. If it is too late for that, the C library may have a later thread
   make the call. *)

(*----------------------------------------------------------- signals ---*)

<*EXTERNAL RTNative__OnStop*>
PROCEDURE OnStop (handler: PROCEDURE (stackTop, interrupted: ADDRESS));
<*EXTERNAL RTNative__Stop*>
PROCEDURE Stop (thread: Handle): BOOLEAN;
(* "Stop" makes "thread" call the handler soon, whatever it is doing, or returns
   FALSE if it has ended. All its registers are stored above "stackTop", which may
   be on its signal stack. "interrupted" is the stack pointer that it had, or
   NIL if that is not known. *)

TYPE SignalMask = ARRAY [0 .. 15] OF LONGINT; (* the signals that a thread blocks *)

<*EXTERNAL RTNative__HoldSignals*>
PROCEDURE HoldSignals (VAR before: SignalMask);
<*EXTERNAL RTNative__RestoreSignals*>
PROCEDURE RestoreSignals (READONLY mask: SignalMask);
(* In between, the calling thread handles only "Stop" and its own faults. *)

<*EXTERNAL RTNative__AllowStop*>
PROCEDURE AllowStop (VAR mask: SignalMask);
(* Take the signal behind "Stop" out of "mask". *)

TYPE Fault = {Memory, NoRoomForSignal, Arithmetic, Instruction};
(* The second is also how the system reports some bad addresses. *)

<*EXTERNAL RTNative__OnFault*>
PROCEDURE OnFault (handler: PROCEDURE (fault: Fault; address: ADDRESS));
(* Have a thread that the processor traps call "handler", which must not
   return. *)

<*EXTERNAL RTNative__OnInterrupt*>
PROCEDURE OnInterrupt (handler: PROCEDURE ());
(* Have control-C call "handler", inside a signal handler. NIL restores the
   default. *)

END RTNative.
