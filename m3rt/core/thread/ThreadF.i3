INTERFACE ThreadF;
(* The identity of threads, for logs and debugging. *)

TYPE
  Id = INTEGER;
  State = {alive, waiting, locking, pausing, blocking, dying, dead};
  (* The names that tracing tools give to what a thread is doing. *)

PROCEDURE MyId (): Id;
(* A positive number that differs from thread to thread. The main thread's
   is 1. *)

END ThreadF.
