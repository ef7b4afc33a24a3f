INTERFACE FPU;
(* Two primitives of the C math library. *)

IMPORT Ctypes;

<* EXTERNAL ldexp *>
PROCEDURE scalb (x: LONGREAL; n: Ctypes.int): LONGREAL;
(* "x" times "2^n". *)

<* EXTERNAL *>
PROCEDURE sqrt (x: LONGREAL): LONGREAL;

END FPU.
