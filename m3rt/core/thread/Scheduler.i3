INTERFACE Scheduler;
(* Hints to the scheduler. *)

PROCEDURE Yield ();
(* Let another thread have the processor, if one is ready. *)

PROCEDURE DisableSwitching ();
PROCEDURE EnableSwitching ();
(* Bracket a section that no other such section overlaps. Threads outside one
   keep running. The pairs may nest; it is a checked runtime error to close
   one that the caller has not opened. *)

END Scheduler.
