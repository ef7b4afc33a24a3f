UNSAFE INTERFACE RTSpace;
(* The heap's regions as a supply of memory: finding room between
   collections, and taking back what a collection left unmarked. All calls
   need the heap lock. *)

IMPORT RT0, RTRegion;

VAR (* READONLY *) chunks, hugeRegions: RTRegion.T; (* linked by "next" *)

TYPE Skew = [0 .. RTRegion.LineBytes - 1]; (* how far into a line something starts *)

PROCEDURE TakeRun (least, most: INTEGER; skew: Skew; VAR bytes: INTEGER): ADDRESS;
(* Start a run that ends with a line, mapping a chunk if need be, and set
   "bytes" to its size: between "least" and "most", both rounded up to that
   end. The caller zeroes it. NIL if there is no room. *)

PROCEDURE TakeHuge (bytes: INTEGER; skew: Skew): ADDRESS;
(* Zeroed room for one huge object, or NIL. *)

(* The steps of a collection, in order. *)

PROCEDURE ClearMarks ();
(* Make every line free and every object unmarked. *)

PROCEDURE KeepBuffer (READONLY buffer: RT0.AllocationBuffer);
(* After marking, make a run of what is left of "buffer". *)

PROCEDURE VisitMarked (visit: PROCEDURE (referent: ADDRESS));

PROCEDURE Poison (): INTEGER;
(* Overwrite the chunks' unmarked memory, and return how many bytes that
   meant looking at. *)

PROCEDURE Sweep (spare: INTEGER): INTEGER;
(* Make unmarked memory available, and return all but about "spare" bytes of
   it to the system. The result is how much there was. *)

END RTSpace.
