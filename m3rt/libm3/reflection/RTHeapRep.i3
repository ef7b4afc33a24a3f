UNSAFE INTERFACE RTHeapRep;
(* Watching the collector, and going through the heap. This is the part of
   CM3's interface that does not depend on how its heap is laid out. *)

IMPORT RT0;

TYPE
  Typecode = RT0.Typecode;

  MonitorClosure <: OBJECT METHODS before (); after () END;
  (* Its methods are called on either side of each collection, by the thread
     that collects. They must not allocate traced memory, or lock a mutex. *)

PROCEDURE RegisterMonitor (cl: MonitorClosure);
PROCEDURE UnregisterMonitor (cl: MonitorClosure);
(* Add "cl" to the monitors, or remove it if it is among them. *)

PROCEDURE InvokeMonitors (before: BOOLEAN);
(* Call each monitor's "before" method, or each one's "after". *)

TYPE RefVisitor = OBJECT METHODS visit (tc: Typecode; r: REFANY; size: CARDINAL): BOOLEAN END;

PROCEDURE VisitAllRefs (proc: RefVisitor);
(* Collect, then call "proc.visit" for each survivor, with the size of its
   data in bytes, until a call returns FALSE. *)

END RTHeapRep.
