UNSAFE INTERFACE RTWorld;
(* Stopping the threads of "RTMutator". Each caller holds the heap lock. *)

PROCEDURE PrepareToStop ();
(* Come before there is a second thread. *)

PROCEDURE Stop (stackTop: ADDRESS);
PROCEDURE Resume ();
(* In between, the other threads stand still wherever they were, so the caller
   must take no other lock, not even inside C. No signal handler runs in any of
   them or in the caller. Each that has started and is not dormant has its
   "frames" set, the caller's from "stackTop" on. *)

END RTWorld.
