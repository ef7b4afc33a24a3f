UNSAFE INTERFACE RTRaised;
(* What each thread remembers of the exception that it raised last. *)

IMPORT RT0;

TYPE T = RECORD activation: RT0.RaiseActivation; module: RT0.ModuleInfo END;

<*EXTERNAL RTRaised__Mine*>
PROCEDURE Mine (): UNTRACED REF T;
(* The calling thread's, which starts out zeroed. *)

PROCEDURE Note (exception: RT0.ExceptionPtr; file: RT0.String; line: INTEGER);
(* Remember a RAISE. "file" may be NIL. *)

VAR describe: PROCEDURE (argument: REFANY);
(* Unless NIL, called for the report of an unhandled exception. It puts with
   "RTIO" what it can tell of the argument that "argument" refers to. *)

END RTRaised.
