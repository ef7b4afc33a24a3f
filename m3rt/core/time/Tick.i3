INTERFACE Tick;
(* A clock for measuring intervals, which runs steadily whatever the time of day
   is set to. Its reading wraps around, so the ticks from "t0" to "t1" are
   "Word.Minus(t1, t0)". A tick is a microsecond, or on 32-bit targets a
   millisecond. *)

TYPE T = INTEGER; (* unsigned: a "Word.T" *)

PROCEDURE Now (): T;

PROCEDURE ToSeconds (t: T): LONGREAL;

EXCEPTION Overflow;

PROCEDURE FromSeconds (s: LONGREAL): T RAISES {Overflow};
(* The nearest number of ticks, if "s" is not negative and a "T" can hold that. *)

END Tick.
