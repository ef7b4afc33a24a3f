INTERFACE Soundness;

PROCEDURE Check (root: REFANY; maxDepth: CARDINAL);
(* It is a checked runtime error if, among the values of the types of "Samples"
   that "root" leads to, one is no member of its type, or is a union nested more
   than "maxDepth" deep. *)

END Soundness.
