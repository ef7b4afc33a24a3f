INTERFACE Csignal;
(* C's "signal". "Usignal" names the signals. A handler may interrupt any
   thread at any point, so it must not allocate, lock or raise. *)

FROM Ctypes IMPORT int;

TYPE Handler = PROCEDURE (s: int);

<*EXTERNAL*> PROCEDURE signal (sig: int; func: Handler): Handler;
(* Make "func" the handler of "sig", and return the one before. NIL stands
   for the signal's default action. *)

END Csignal.
