INTERFACE RTProcess;
(* The end of the program, interrupts, and forking the process. *)

PROCEDURE RegisterExitor (p: PROCEDURE ());
(* Have the top-level procedure "p" called when the program ends: by reaching
   the end of the main module, by "Exit" or "Crash", or by a runtime error.
   The last one registered is called first.

   An exitor may lock a mutex that its thread held when the end came. After
   a crash it waits only briefly for one that another thread holds, and then
   goes on as if it had got it. *)

PROCEDURE InvokeExitors ();
(* Call the exitors that have not been called yet. *)

PROCEDURE Exit (n: INTEGER);
(* Call the exitors, and end the process with status "n". *)

PROCEDURE Crash (msg: TEXT);
(* Call the exitors, print "msg" (if not NIL) and a stack trace on standard
   error, and end the process as a runtime error does. *)

TYPE InterruptHandler = PROCEDURE ();

PROCEDURE OnInterrupt (p: InterruptHandler): InterruptHandler;
(* From now on, answer the interrupt signal (control-C) by calling the
   top-level procedure "p" in a thread of its own; NIL restores the system's
   default. Return the handler that "p" replaces. *)

TYPE ForkHandler = PROCEDURE ();

PROCEDURE RegisterForkHandlers (prep, parent, child: ForkHandler): INTEGER;
(* Have "prep" called before each fork, and the other two after it in their
   processes. Any may be NIL. Return 0, or an error number. *)

PROCEDURE Fork (): INTEGER;
(* Duplicate the process, with the calling thread alone in the copy. Return
   0 in the child; in the parent, the child's process id or -1. *)

END RTProcess.
