INTERFACE RTStatistics;
(* The collector's running totals, which the heap lock guards. *)

VAR
  allocatedBytes: LONGINT; (* handed to allocators, in whole lines *)
  collections: INTEGER;
  liveBytes: INTEGER;      (* found by the last collection *)

PROCEDURE NoteCollection (live: INTEGER; seconds: LONGREAL);
(* Count a collection, and print a line about it if the settings ask. *)

PROCEDURE Print ();
(* Print the totals on standard error. *)

END RTStatistics.
