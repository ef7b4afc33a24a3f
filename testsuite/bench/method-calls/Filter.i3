(* A "Filter.T" takes a stream of samples. Those made here change each one and pass it to "next". *)
INTERFACE Filter;

TYPE T = OBJECT METHODS put (sample: INTEGER) END;

PROCEDURE Offset (amount: INTEGER; next: T): T;
(* Adds "amount". *)

PROCEDURE Limit (most: INTEGER; next: T): T;
(* Lowers larger samples to "most". *)

PROCEDURE Smooth (next: T): T;
(* Averages each sample with the one before. *)

END Filter.
