UNSAFE INTERFACE RTUnwind;
(* The system's unwinder. Its C file also holds "m3_personality", which reads
   the landing pads that "RTHooks" describes. *)

IMPORT RT0;

TYPE Record = ARRAY [0 .. 9] OF LONGINT; (* room for the unwinder, and an "RTHooks.Raised" *)

TYPE Outcome = {Unhandled, Blocked, ReachesC};

<*EXTERNAL RTUnwind__Prepare*>
PROCEDURE Prepare (record: ADDRESS; exception: RT0.ExceptionPtr; argument: ADDRESS;
                   isLocal: BOOLEAN): ADDRESS;
(* Return what "RTHooks.Unwind" takes, or if "isLocal", what only a pad does.
   "record" is a zeroed "Record" that lasts as long as anything points into it. *)

<*EXTERNAL RTUnwind__GiveUp*>
PROCEDURE GiveUp (unwinding: ADDRESS): Outcome;
(* Tell why no handler was found for it just now. *)

<*EXTERNAL RTUnwind__Throw*>
PROCEDURE Throw (record: ADDRESS; exception: RT0.ExceptionPtr; argument: ADDRESS): Outcome
  RAISES ANY;
(* The three steps in one. *)

TYPE List = UNTRACED REF RECORD next: List END;

<*EXTERNAL RTUnwind__Thrown*>
PROCEDURE Thrown (): List;
(* The head of a list of the calling thread's. Each member lies in a "Record"
   whose handler is yet to be found, or is C++'s and has not finished. C++ keeps
   that record's address where the collector does not look. *)

<*EXTERNAL RTUnwind__onStrayRethrow*>
VAR onStrayRethrow: PROCEDURE (unwinding: ADDRESS);
(* Called when C++ has caught an exception and thrown it again, and no handler
   is found. It must not return. *)

<*EXTERNAL RTUnwind__CallOutermost*>
PROCEDURE CallOutermost (body: PROCEDURE () RAISES ANY);
(* Call "body" so that an exception that would leave it counts as unhandled,
   whatever the callers' raises sets. *)

TYPE Frame = RECORD code: ADDRESS; calls: INTEGER END;
(* So many directly nested calls, all at the instruction that holds "code". *)

<*EXTERNAL RTUnwind__Trace*>
PROCEDURE Trace (frames: UNTRACED REF Frame; room: INTEGER): INTEGER;
(* Describe the calling thread's stack from the inside out, and return how
   many frames were filled. In a signal handler, start where the signal
   struck. *)

END RTUnwind.
