UNSAFE INTERFACE RTCollectorRep;
(* The collector, as the rest of the runtime sees it. But for "Census", calls
   need the heap lock, from a thread that "RTMutator" knows. *)

PROCEDURE Charge (bytes: INTEGER);
(* Count "bytes" as handed to an allocator. *)

PROCEDURE Allowance (): INTEGER;
(* How much more may be charged before a collection is due. *)

PROCEDURE CollectIfDue (bytes: INTEGER);
(* Collect, unless "bytes" is within the allowance or collection is
   disabled. *)

PROCEDURE MakeRoom (): BOOLEAN;
(* The heap cannot grow: collect, and give back all spare memory. Tell
   whether that freed enough for the program to go on. *)

VAR afterMarking: PROCEDURE ();
(* Unless NIL, called with the world stopped once all that the roots reach is
   marked. It may mark more. *)

VAR monitor: PROCEDURE (before: BOOLEAN);
(* Unless NIL, called before and after each collection, with the heap lock. *)

PROCEDURE Census (visit: PROCEDURE (referent: ADDRESS));
(* Collect, even if that is disabled, and call the top-level procedure
   "visit" for each survivor while the world is stopped. *)

END RTCollectorRep.
