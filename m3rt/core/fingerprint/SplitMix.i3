INTERFACE SplitMix;
(* Private to the library: the SplitMix64 generator of Steele, Lea and Flood. *)

IMPORT Long;

CONST Increment = 16_9E3779B97F4A7C15L;

PROCEDURE Mix (state: Long.T): Long.T;
(* The output for "state": a permutation in which every bit affects all. The
   next state is "state + Increment". *)

END SplitMix.
