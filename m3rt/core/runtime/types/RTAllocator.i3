INTERFACE RTAllocator;
(* NEW for a type that is known only by its typecode. The result has its
   fields' defaults. It is a checked runtime error if the type is not of the
   kind that the procedure makes. *)

FROM RTType IMPORT Typecode;

EXCEPTION OutOfMemory;

TYPE Shape = ARRAY OF INTEGER;

PROCEDURE NewTraced (tc: Typecode): REFANY RAISES {OutOfMemory};
(* For a traced object type, or a traced reference to anything but an open
   array. *)

PROCEDURE NewTracedArray (tc: Typecode; READONLY s: Shape): REFANY RAISES {OutOfMemory};
(* For a traced reference to an open array. It is a checked runtime error
   unless "s" has a length, not negative, for each open dimension. *)

PROCEDURE NewUntracedObject (tc: Typecode): UNTRACED ROOT RAISES {OutOfMemory};

PROCEDURE Clone (ref: REFANY): REFANY RAISES {OutOfMemory};
(* A new referent of the same type and with the same contents, one level
   deep. NIL, and a text that the runtime made, are their own clones. *)

END RTAllocator.
