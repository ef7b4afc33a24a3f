UNSAFE INTERFACE RTStack;
(* The calling thread's stacks, which grow downwards. It has one of its own,
   and may have a signal stack, on which the system runs some handlers. All
   these procedures are safe in a signal handler. *)

TYPE Range = RECORD low, high: ADDRESS END; (* up to, and without, "high" *)

CONST SignalStackBytes = 128 * 1024; (* enough to report a fault *)

<*EXTERNAL RTStack__Run*>
PROCEDURE Run (body: PROCEDURE (argument, stackBase: ADDRESS); argument: ADDRESS);
(* Call "body", whose frames lie below "stackBase". Meanwhile, the
   "SignalStackBytes" above that are free for it to use. *)

<*EXTERNAL RTStack__Base*>
PROCEDURE Base (): ADDRESS;
(* An address just above all frames on the thread's own stack. *)

<*EXTERNAL RTStack__MainBytes*>
PROCEDURE MainBytes (): INTEGER;
(* How far the first thread's stack may grow. *)

<*EXTERNAL RTStack__ReadableDownTo*>
PROCEDURE ReadableDownTo (from, wanted: ADDRESS): ADDRESS;
(* Go down from "from" while the memory below can be read, but no further than
   the start of the page of "wanted". This makes no stack grow. *)

<*EXTERNAL RTStack__GetSignalStack*>
PROCEDURE GetSignalStack (VAR range: Range);
<*EXTERNAL RTStack__SetSignalStack*>
PROCEDURE SetSignalStack (low: ADDRESS);
(* NIL stands for none. The second gives it "SignalStackBytes". *)

<*EXTERNAL RTStack__NewSignalStack*>
PROCEDURE NewSignalStack (): ADDRESS;
(* Memory for one, above a guard, or NIL if there is none to be had. *)

<*EXTERNAL RTStack__Probe*>
PROCEDURE Probe ();
(* Overflow the stack now if it has less room than a collection needs. *)

<*EXTERNAL RTStack__SpillRegisters*>
PROCEDURE SpillRegisters (p: PROCEDURE (stackTop: ADDRESS));
(* Call "p" with all that the callers hold in registers stored on the stack,
   above "stackTop". *)

END RTStack.
