INTERFACE Work;

PROCEDURE Locked (callback: PROCEDURE ());
(* Call it under a lock, and count the call however it ends. *)

PROCEDURE Calls (): INTEGER;

PROCEDURE Nothing ();

PROCEDURE Churn (): BOOLEAN;
(* Collect, and tell whether that left the caller's objects alone. *)

END Work.
