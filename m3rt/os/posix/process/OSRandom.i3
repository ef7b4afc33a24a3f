INTERFACE OSRandom;
(* Private to the library: unpredictable bytes from the system. *)

PROCEDURE Fill (VAR bytes: ARRAY OF BITS 8 FOR [0 .. 255]);
(* Overwrite "bytes", of which there are 1 to 256. *)

END OSRandom.
