(* Each opaque type needs a complete revelation somewhere in the program; partial ones do not count. *)
MODULE Main;
IMPORT Token; (* WARNING unused-name *)
<*UNUSED*> TYPE Mine <: REFANY; (* ERROR missing-revelation *)
BEGIN
END Main.
