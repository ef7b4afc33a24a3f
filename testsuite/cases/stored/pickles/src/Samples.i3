INTERFACE Samples;
(* Elements for the collections. Each kind ascends with its index. *)

IMPORT Atom;

TYPE Index = [0 .. 49];

CONST LastStored = 13; (* Later ones are added to the copy, to make it grow. *)

PROCEDURE NthAtom (i: Index): Atom.T;
PROCEDURE NthChar (i: Index): CHAR;
PROCEDURE NthInt (i: Index): INTEGER;
PROCEDURE NthText (i: Index): TEXT;

PROCEDURE NthRef (i: Index): REFANY;
(* An atom, since no other reference equals its copy. *)

PROCEDURE CompareAtoms (a, b: Atom.T): [-1 .. 1];
(* Atoms have no order of their own, so their sorted collections need overrides. *)

END Samples.
