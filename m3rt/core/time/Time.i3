INTERFACE Time;
(* The time of day. The clock can be set, even backwards, so prefer "Tick" for
   measuring. "Date" turns a time into a calendar date, and "Thread.Pause" lets
   time pass. *)

TYPE T = LONGREAL; (* seconds since an epoch: on POSIX, the start of 1970 in UTC *)

PROCEDURE Now (): T;

VAR (*CONST*) Grain: LONGREAL;
(* Two readings of "Now" that differ do so by at least this, about a microsecond. *)

END Time.
