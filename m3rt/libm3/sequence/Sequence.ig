GENERIC INTERFACE Sequence (Elem);
(* Arrays that grow and shrink at both ends, and so serve as stacks and
   queues. "Elem" declares "T", which is not an open array, and a text
   constant "Brand".

   Indices run from 0 at the low end. It is a checked runtime error to get,
   put or remove an element that is not there. Operations on one element take
   constant time on average. A sequence has no lock: threads may read it
   together, but one that changes it needs it to itself. *)

CONST Brand = "(Sequence " & Elem.Brand & ")";

TYPE
  T <: Public;
  Public = OBJECT
           METHODS
             init (sizeHint: CARDINAL := 5): T;
             (* Make the sequence empty, with room for "sizeHint" elements. *)

             fromArray (READONLY a: ARRAY OF Elem.T): T;
             (* Instead of "init": make it a copy of "a". *)

             addhi (READONLY x: Elem.T);
             addlo (READONLY x: Elem.T);
             remhi (): Elem.T;
             remlo (): Elem.T;
             (* Add or remove an element at one end. Doing so at the low end
                changes the indices of the others. *)

             put   (i: CARDINAL; READONLY x: Elem.T);
             size  (): CARDINAL;
             gethi (): Elem.T;
             getlo (): Elem.T;
             get   (i: CARDINAL): Elem.T;
           END;

PROCEDURE Cat (s, t: T): T;
(* A new sequence of the elements of "s", then those of "t". *)

PROCEDURE Sub (s: T; start: CARDINAL; length: CARDINAL := LAST(CARDINAL)): T;
(* A new sequence of the "length" elements from "start" on, or of as many of
   them as "s" has. *)

END Sequence.
