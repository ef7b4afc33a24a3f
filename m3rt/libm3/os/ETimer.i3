INTERFACE ETimer;
(* Stopwatches that share out the elapsed time among the parts of a program. They
   form a stack, and only the one on top runs. Time goes to a built-in timer
   labelled "other" while the stack is empty. *)

IMPORT Wr;

TYPE T <: REFANY;

PROCEDURE New (lab: TEXT): T;
(* A timer at zero, which reports call "lab". *)

PROCEDURE Relabel (t: T; lab: TEXT);

PROCEDURE Enable ();
(* Start timing. Until then, "Push" and "Pop" keep the stack but measure nothing. *)

PROCEDURE Push (t: T);
PROCEDURE Pop ();
(* Run "t" in place of the current timer, and go back again. If "t" is NIL, the
   current one runs on. It is a checked runtime error to pop more than was
   pushed. *)

PROCEDURE Append (t: T; duration: LONGREAL);
(* Credit "t", unless it is NIL, with so many seconds more. *)

PROCEDURE Elapsed (t: T): LONGREAL;
PROCEDURE TotalElapsed (): LONGREAL;
(* The seconds of one timer, and of all. *)

PROCEDURE Reset (t: T);
PROCEDURE ResetAll ();

PROCEDURE Next (prev: T): T;
(* The timers from newest to oldest: the first for NIL, and NIL after the last. *)

PROCEDURE Dump (wr: Wr.T);
(* Write a table of the timers that are not at zero, in that order. It is a
   checked runtime error if "wr" fails. *)

END ETimer.
