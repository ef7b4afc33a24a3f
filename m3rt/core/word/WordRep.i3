INTERFACE WordRep;
(* The argument that makes "Word" of "GenWord". *)

TYPE T = INTEGER;

END WordRep.
