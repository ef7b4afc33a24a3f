INTERFACE Handle;
(* A library may leave a revelation to the program that imports it. *)

TYPE T <: REFANY;

END Handle.
