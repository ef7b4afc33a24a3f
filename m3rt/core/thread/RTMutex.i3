INTERFACE RTMutex;
(* More operations on a MUTEX than "Thread" has. *)

PROCEDURE TryAcquire (m: MUTEX): BOOLEAN;
(* Acquire "m" if it is free and does not override "acquire", and tell
   whether that was so. *)

PROCEDURE TryRelease (m: MUTEX): BOOLEAN;
(* Release "m" if the caller holds it, no thread waits for it and it does not
   override "release", and tell whether that was so. *)

PROCEDURE IsNeedless (m: MUTEX): BOOLEAN;
(* If TRUE, nothing could tell whether code that calls no procedure holds "m"
   meanwhile: it is free, its methods are plain, and there is no other thread. *)

PROCEDURE Holds (m: MUTEX): BOOLEAN;
(* Whether the calling thread holds "m". *)

END RTMutex.
