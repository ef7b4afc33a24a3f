INTERFACE LongRep;
(* The argument that makes "Long" of "GenWord". *)

TYPE T = LONGINT;

END LongRep.
