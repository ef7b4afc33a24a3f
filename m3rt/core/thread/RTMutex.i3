INTERFACE RTMutex;
(* More operations on a MUTEX than "Thread" has. *)

PROCEDURE TryAcquire (m: MUTEX): BOOLEAN;
(* Acquire "m" if it is free, and tell whether it was. *)

PROCEDURE TryRelease (m: MUTEX): BOOLEAN;
(* Release "m" if the caller holds it and no thread waits for it, and tell
   whether that was so. *)

PROCEDURE Holds (m: MUTEX): BOOLEAN;
(* Whether the calling thread holds "m". *)

END RTMutex.
