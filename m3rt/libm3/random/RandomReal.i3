INTERFACE RandomReal;
(* Uniform values from 0 to just below 1, for those who write a generator.
   Only the "integer" method of "r" is called. *)

IMPORT Random;

PROCEDURE Real (r: Random.T): REAL;
PROCEDURE Longreal (r: Random.T): LONGREAL;
PROCEDURE Extended (r: Random.T): EXTENDED;

END RandomReal.
