INTERFACE Trial;
(* What the fuzzer does with an input. A checked runtime error is a finding. *)

PROCEDURE Run (input: TEXT): BOOLEAN;
(* Read "input" as a pickle, with its checksum put right. If that gives a value,
   collect, check that the value is sound and can be pickled again, and return
   TRUE. *)

PROCEDURE Pickled (value: REFANY): TEXT;

END Trial.
