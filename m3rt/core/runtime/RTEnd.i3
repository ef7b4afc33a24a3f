INTERFACE RTEnd;
(* The ways in which a program ends. *)

CONST FailureStatus = 70; (* BSD's EX_SOFTWARE *)

PROCEDURE Register (exitor: PROCEDURE ());
PROCEDURE RunExitors ();
PROCEDURE Exit (status: INTEGER);
(* As "RegisterExitor", "InvokeExitors" and "Exit" of "RTProcess". *)

PROCEDURE BeginCrash ();
(* Make the caller the thread that crashes; if another one is, wait for the
   end. The caller then writes its message with "RTIO", without flushing. *)

PROCEDURE FinishCrash ();
(* Add a stack trace, run the exitors, show the message and end the process. *)

PROCEDURE Abandon (message: TEXT);
(* End the process with "message" when the heap is unfit for running
   exitors. *)

END RTEnd.
