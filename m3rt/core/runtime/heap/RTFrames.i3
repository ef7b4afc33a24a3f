UNSAFE INTERFACE RTFrames;
(* Where the calling thread's frames are. All this is safe in a signal
   handler. *)

FROM RTStack IMPORT Range;

TYPE
  Stack = RECORD
    base : ADDRESS; (* the frames that matter lie below it *)
    bytes: INTEGER; (* its size, or "Unknown" *)
    known: ADDRESS; (* from here to "base", it has been found to be one piece of memory *)
  END;

  T = ARRAY [0 .. 1] OF Range;
  (* Those on the thread's own stack, and those on its signal stack. *)

CONST
  Unknown = 0;
  Slack = 2 * 1024 * 1024; (* how far beyond its stack a thread may get before it faults *)

PROCEDURE Find (VAR stack: Stack; top, interrupted: ADDRESS; VAR frames: T): BOOLEAN;
(* Set "frames" to cover all from "top" outwards. "interrupted" is NIL, or else
   "top" is in a signal handler and that is the stack pointer where it struck.
   The result is FALSE if the thread has switched to some other stack. *)

PROCEDURE Size (READONLY stack: Stack): INTEGER;
(* In bytes. It is measured if it is unknown. *)

END RTFrames.
