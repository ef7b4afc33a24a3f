INTERFACE RTCollectorSRC;
(* The tuning interface of CM3's collector, for programs that use it. *)

PROCEDURE StartCollection ();
(* The same as "RTCollector.Collect". *)

PROCEDURE FinishCollection ();
(* Wait for a collection that another thread has begun. *)

VAR gcRatio := 1.0;
(* Doubling this halves the allocation between collections: the heap is
   smaller, and the collector runs more. *)

(* The rest are hints that a collector which stops the world and traces the
   whole heap has no use for. They change nothing. *)

VAR
  incremental := TRUE;
  generational := TRUE;

PROCEDURE StartBackgroundCollection ();
PROCEDURE StartForegroundCollection ();
PROCEDURE DisableVM ();

END RTCollectorSRC.
