INTERFACE RTCollector;
(* Control over the collection of traced garbage. *)

PROCEDURE Collect ();
(* Collect now, unless collection is disabled, and return spare memory to the
   system. *)

PROCEDURE Disable ();
PROCEDURE Enable ();
(* Nothing is collected while "Disable" has been called more often than
   "Enable". It is a checked runtime error to call "Enable" more often. *)

PROCEDURE DisableMotion ();
PROCEDURE EnableMotion ();
(* This collector never moves anything, so these only check that they are
   paired in the same way. *)

END RTCollector.
