INTERFACE RTSettings;
(* What the environment asks of the runtime. *)

VAR (* READONLY *)
  heapLimit: INTEGER;     (* M3_HEAP_LIMIT, in bytes; "LAST(INTEGER)" if there is none *)
  growthPercent: INTEGER; (* M3_GC_GROWTH *)
  statistics: INTEGER;    (* M3_GC_STATS *)
  stress: BOOLEAN;        (* M3_GC_STRESS *)
  abort: BOOLEAN;         (* M3_ABORT *)

PROCEDURE Read ();
(* Set them, or end the program with a message if one is malformed. *)

END RTSettings.
