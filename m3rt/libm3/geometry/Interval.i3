INTERFACE Interval;
(* An interval holds the integers "n" with "lo <= n < hi". The only one that
   may hold none is "Empty": procedures expect that, and return "Empty" for
   every empty result. *)

IMPORT Word;

TYPE
  T = RECORD lo, hi: INTEGER END;
  Bound = {Lo, Hi};
  Partition = ARRAY [0 .. 2] OF T;

CONST
  Empty = T{0, 0};
  Full = T{FIRST(INTEGER), LAST(INTEGER)};

PROCEDURE FromBounds (lo, hi: INTEGER): T;
PROCEDURE FromAbsBounds (n, m: INTEGER): T;
(* The interval between two bounds, which "FromAbsBounds" takes in either
   order. *)

PROCEDURE FromBound (lo: INTEGER; s: CARDINAL): T;
PROCEDURE FromSize (s: CARDINAL): T;
(* The "s" integers from "lo", or from 0. *)

PROCEDURE Center (READONLY a: T; n: INTEGER): T;
(* "a", moved so that its "Middle" is "n". *)

PROCEDURE Size (READONLY a: T): CARDINAL;
PROCEDURE Middle (READONLY a: T): INTEGER;
(* Half way between the bounds, rounded down. *)

PROCEDURE PickBound (READONLY a: T; n: INTEGER): Bound;
(* A bound that is nearest to "n". *)

PROCEDURE Project (READONLY a: T; n: INTEGER): INTEGER;
PROCEDURE Mod (n: INTEGER; READONLY a: T): INTEGER;
(* The member of "a" that is nearest to "n", or for "Mod" congruent to it
   modulo the size. An empty "a" is a checked runtime error. *)

PROCEDURE Change (READONLY a: T; dlo, dhi: INTEGER): T;
PROCEDURE Move (READONLY a: T; n: INTEGER): T;
PROCEDURE Inset (READONLY a: T; n: INTEGER): T;
PROCEDURE MoveBound (x: Bound; READONLY a: T; dn: INTEGER): T;
(* "Change" adds to each bound. "Move" adds "n" to both, "Inset" brings each
   "n" inwards, and "MoveBound" adds to one. "Empty" stays empty. *)

PROCEDURE Join (READONLY a, b: T): T;
(* The least interval that covers both. *)

PROCEDURE Meet (READONLY a, b: T): T;
(* The intersection. *)

PROCEDURE Chop (READONLY a: T; n: INTEGER; VAR (* OUT *) b, c: T);
(* Set "b" to the members of "a" below "n", and "c" to the others. *)

PROCEDURE Factor (READONLY a, by: T; VAR (* OUT *) f: Partition; dn: INTEGER);
(* Split "a" into "f[1] = Meet(a, by)" and the parts on either side, ordered so
   that moving them one by one in the direction of "dn" never covers a part
   still to be moved. *)

PROCEDURE IsEmpty (READONLY a: T): BOOLEAN;
PROCEDURE Member (n: INTEGER; READONLY a: T): BOOLEAN;
PROCEDURE Overlap (READONLY a, b: T): BOOLEAN;
PROCEDURE Subset (READONLY a, b: T): BOOLEAN;
(* The tests of sets. "Subset" asks whether "b" covers "a". *)

PROCEDURE Equal (READONLY a, b: T): BOOLEAN;
PROCEDURE Compare (READONLY a, b: T): [-1 .. 1];
PROCEDURE Hash (READONLY a: T): Word.T;
(* For use with generics. The order is by "lo", then "hi". *)

END Interval.
