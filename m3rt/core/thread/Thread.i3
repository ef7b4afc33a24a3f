INTERFACE Thread;
(* Threads of the operating system, which run in parallel. The program ends
   when its main module does, whatever the other threads are doing. *)

TYPE
  T <: ROOT;
  Closure = OBJECT METHODS apply (): REFANY END;
  SizedClosure = Closure OBJECT stackSize: CARDINAL := 0 END;
  (* "stackSize" is the least size of the thread's stack in words, or 0 for
     the default. *)

PROCEDURE Fork (cl: Closure): T;
(* Start a thread that calls "cl.apply()". It need not be joined. It is a
   checked runtime error if the system cannot make one. *)

PROCEDURE Join (t: T): REFANY;
(* Wait for "t" to end, and return what its "apply" returned, or NIL if C ended
   it. It is a checked runtime error to join a thread twice, or to join oneself. *)

PROCEDURE Self (): T;
(* The calling thread. *)

PROCEDURE Pause (n: LONGREAL);
(* Sleep for "n" seconds, if that is positive. *)

(*-------------------------------------------- mutexes and conditions ---*)

TYPE
  Mutex = MUTEX;
  Condition <: ROOT;
(* A mutex is free, as "NEW" makes it, or held by one thread. A condition is
   a queue of waiting threads, empty at first. Neither holds any resource
   but its own memory. *)

PROCEDURE Acquire (m: Mutex);
(* Wait until "m" is free, and take it. It is a checked runtime error if the
   caller holds it already. *)

PROCEDURE Release (m: Mutex);
(* Free "m". It is a checked runtime error unless the caller holds it. *)

PROCEDURE Wait (m: Mutex; c: Condition);
(* In one step, release "m" and join the queue "c". When woken, acquire "m"
   again. Another thread may get it first, so test again what you waited
   for. *)

PROCEDURE Signal (c: Condition);
(* Wake the thread that has waited longest on "c", if there is one. *)

PROCEDURE Broadcast (c: Condition);
(* Wake all that wait on "c". *)

(*------------------------------------------------------------ alerts ---*)

(* An alert is a flag on a thread that asks it to give up what it is doing. *)

EXCEPTION Alerted;

PROCEDURE Alert (t: T);
(* Set the flag of "t". *)

PROCEDURE TestAlert (): BOOLEAN;
(* Clear the caller's flag, and tell whether it was set. *)

PROCEDURE AlertWait (m: Mutex; c: Condition) RAISES {Alerted};
PROCEDURE AlertJoin (t: T): REFANY RAISES {Alerted};
PROCEDURE AlertPause (n: LONGREAL) RAISES {Alerted};
(* Like "Wait", "Join" and "Pause", but if the caller's flag is set, or gets
   set while it waits, they clear the flag and raise "Alerted". "AlertWait"
   then holds "m" and has used up no "Signal"; after "AlertJoin", "t" can
   still be joined. *)

(*------------------------------------------------------------ stacks ---*)

PROCEDURE GetDefaultStackSize (): CARDINAL;
(* The words of stack that a new thread gets unless its closure says. *)

PROCEDURE MinDefaultStackSize (min: CARDINAL);
(* Raise that default to "min" if it is less. *)

PROCEDURE IncDefaultStackSize (inc: CARDINAL);
(* Add "inc" to that default. *)

END Thread.
