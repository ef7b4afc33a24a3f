UNSAFE INTERFACE MutexRep;
(* The methods of a MUTEX. "LOCK", "Thread.Acquire", "Thread.Release" and the
   waits on a condition all go through them, so a subtype can watch its own
   locking. An override must call the method that it replaces. *)

TYPE
  Public = OBJECT METHODS
             acquire ();
             release ();
           END;

REVEAL MUTEX <: Public;

END MutexRep.
