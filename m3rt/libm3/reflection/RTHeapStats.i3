INTERFACE RTHeapStats;

PROCEDURE ReportReachable ();
(* Collect, and list on standard error how many objects and bytes of each type
   are left, the most bytes first. *)

END RTHeapStats.
