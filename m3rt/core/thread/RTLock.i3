INTERFACE RTLock;
(* The lock inside a MUTEX, which the runtime also uses bare. It takes no
   system call unless it is contended. *)

IMPORT RTSync;

TYPE T = RTSync.Cell;
(* 0 when free; otherwise the holder's "RTSync.Tag", plus 1 if a thread may
   be asleep on it. So "RTSync.TryLock" and "RTSync.TryUnlock" may be tried
   first. *)

PROCEDURE Acquire (VAR lock: T): BOOLEAN;
(* FALSE, with nothing done, if the caller holds it already. *)

PROCEDURE Release (VAR lock: T): BOOLEAN;
(* FALSE, with nothing done, if the caller does not hold it. *)

PROCEDURE Holds (VAR lock: T): BOOLEAN;

VAR exiting, crashing: RTSync.Cell;
(* The tags of the threads that are ending the program, or 0. For them both
   operations always succeed, and the second gives up waiting after a while
   and goes on without the lock. *)

END RTLock.
