UNSAFE INTERFACE RTNative;
(* The system's threads, their stacks, and signals. Stacks grow downwards. *)

IMPORT RT0;

TYPE Handle = ADDRESS;

<*EXTERNAL RTNative__Spawn*>
PROCEDURE Spawn (entry: PROCEDURE (argument: ADDRESS): ADDRESS; argument: ADDRESS;
                 stackBytes: INTEGER): BOOLEAN;
(* Start a thread that calls "entry(argument)", and tell whether that
   worked. *)

<*EXTERNAL RTNative__Self*>
PROCEDURE Self (): Handle;

<*EXTERNAL RTNative__Yield*>
PROCEDURE Yield ();

(*------------------------------------------------ thread-local state ---*)

<*EXTERNAL RTNative__Buffer*>
PROCEDURE Buffer (): UNTRACED REF RT0.AllocationBuffer;

<*EXTERNAL RTNative__Context*>
PROCEDURE Context (): ADDRESS;
<*EXTERNAL RTNative__SetContext*>
PROCEDURE SetContext (context: ADDRESS);
(* One variable for each thread, NIL at first. *)

<*EXTERNAL RTNative__AtThreadExit*>
PROCEDURE AtThreadExit (p: PROCEDURE (argument: ADDRESS); argument: ADDRESS);
(* Have the calling thread call "p(argument)" as it ends. "p" must be the
   same in every call, and calls must not overlap. *)

(*------------------------------------------------------------ stacks ---*)

CONST SignalStackBytes = 128 * 1024;

<*EXTERNAL RTNative__Run*>
PROCEDURE Run (body: PROCEDURE (argument, stackBase: ADDRESS); argument: ADDRESS);
(* Call "body", whose frames lie below "stackBase". Meanwhile, faults are
   handled in the "SignalStackBytes" above it. *)

<*EXTERNAL RTNative__MainStackBytes*>
PROCEDURE MainStackBytes (): INTEGER;
(* How far the first thread's stack may grow. *)

<*EXTERNAL RTNative__GetStack*>
PROCEDURE GetStack (VAR low: ADDRESS; VAR bytes: INTEGER): BOOLEAN;
(* Find the calling thread's stack, and tell whether that worked. *)

<*EXTERNAL RTNative__ProbeStack*>
PROCEDURE ProbeStack ();
(* Overflow the stack now if it has less room than a collection needs. *)

<*EXTERNAL RTNative__SpillRegisters*>
PROCEDURE SpillRegisters (p: PROCEDURE (stackTop: ADDRESS));
(* Call "p" with all that the callers hold in registers stored on the stack,
   above "stackTop". *)

(*----------------------------------------------------------- signals ---*)

<*EXTERNAL RTNative__OnStop*>
PROCEDURE OnStop (handler: PROCEDURE (stackTop: ADDRESS));
<*EXTERNAL RTNative__Stop*>
PROCEDURE Stop (thread: Handle): BOOLEAN;
(* "Stop" makes "thread" call the handler soon, whatever it is doing, with all
   its registers stored above "stackTop". It returns FALSE if it cannot. *)

<*EXTERNAL RTNative__AllowStop*>
PROCEDURE AllowStop ();
(* Unblock the signal behind "Stop" in the calling thread. *)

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
