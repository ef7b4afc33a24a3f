INTERFACE Coroutine;
(* Procedures that take turns: each runs until it calls another or ends.

   A coroutine has a thread of its own, so "Thread.Self" differs from one to
   the next, and a mutex cannot pass between them. One that never ends is
   never collected. *)

TYPE
  T <: ROOT;
  Closure = OBJECT METHODS apply (from: T): REFANY END;

PROCEDURE Supported (): BOOLEAN;
(* Always TRUE. *)

PROCEDURE Create (cl: Closure): T;
(* A coroutine that runs "cl.apply" once it is called. "from" is the caller. *)

PROCEDURE Call (c: T): T;
(* Suspend the caller, and let "c" go on from where it stopped. Return when
   another coroutine calls this one, or ends after this one called it last;
   the result is that other. It is a checked runtime error if "c" has ended. *)

PROCEDURE Retval (c: T): REFANY;
(* What the "apply" of "c" returned, or NIL until then. *)

END Coroutine.
