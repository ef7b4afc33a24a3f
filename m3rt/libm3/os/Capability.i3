INTERFACE Capability;
(* Unique identifiers that are hard to guess. *)

IMPORT TimeStamp;

TYPE T = RECORD ts: TimeStamp.T; random: ARRAY [0 .. 7] OF BITS 8 FOR [0 .. 255] END;

PROCEDURE New (): T;
(* A new stamp, with bytes from the system's source of randomness. *)

PROCEDURE Equal (READONLY t1, t2: T): BOOLEAN;

PROCEDURE Hash (READONLY t: T): INTEGER;
(* A signed 32-bit number that is the same on every target. *)

END Capability.
