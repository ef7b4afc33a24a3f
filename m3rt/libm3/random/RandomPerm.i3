INTERFACE RandomPerm;
(* The integers from 0 to "n - 1" in a pseudo-random order. A permutation has
   no lock. *)

IMPORT Random;

EXCEPTION Exhausted;

TYPE
  T = OBJECT
      METHODS
        size (): CARDINAL;

        index (): CARDINAL;
        (* How many elements "next" has yielded in this round. *)

        copy (): T;
        (* One of the same type, order and index. Fields that a subtype adds
           get their default values. *)

        next (): CARDINAL RAISES {Exhausted};
        (* After the last element, raise "Exhausted" and start a new round in
           the same order. *)
      END;

  HighQuality <: T OBJECT METHODS init (n: CARDINAL; r: Random.T): HighQuality END;
  (* All orders are equally likely. It takes space for "n" integers. *)

  LowQuality <: T OBJECT METHODS init (n: CARDINAL; r: Random.T): LowQuality END;
  (* Takes constant space, but only some orders occur. *)

PROCEDURE Fill (VAR (*OUT*) perm: ARRAY OF CARDINAL; r: Random.T);
(* Set "perm" to its own indices, in an order like that of "HighQuality". *)

(* Where "r" is NIL, a new "Random.Default" is used. *)

END RandomPerm.
