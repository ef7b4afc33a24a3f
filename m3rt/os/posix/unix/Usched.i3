INTERFACE Usched;

FROM Ctypes IMPORT int;

<*EXTERNAL sched_yield*> PROCEDURE yield (): int;
(* Let another thread have the processor. *)

END Usched.
