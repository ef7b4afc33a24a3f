UNSAFE INTERFACE RTConservative;
(* Finding the objects that untyped words may point into. The world must be
   stopped, and the marks still those of the last collection. *)

IMPORT RT0;

PROCEDURE IndexBuffer (READONLY buffer: RT0.AllocationBuffer);
(* Note the objects that a thread has finished allocating from "buffer". Call
   this for every thread before "Scan". *)

PROCEDURE Scan (from, to: ADDRESS);
(* Pass to "RTMark.NoteRoot" each object that a word in this range points
   into, or just past. *)

END RTConservative.
