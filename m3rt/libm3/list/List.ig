GENERIC INTERFACE List (Elem);
(* Singly linked lists; NIL is the empty one. "Elem" declares "T", which is
   not an open array, a text constant "Brand", and

|    PROCEDURE Equal (a, b: T): BOOLEAN;

   whose parameters may also be READONLY. Only the procedures whose names end
   in "D" change existing cells, and then only their tails. *)

CONST Brand = "(List " & Elem.Brand & ")";

TYPE T = OBJECT head: Elem.T; tail: T END;

PROCEDURE Cons (READONLY head: Elem.T; tail: T): T;
(* One new cell in front of "tail". *)

PROCEDURE List1 (READONLY e1: Elem.T): T;
PROCEDURE List2 (READONLY e1, e2: Elem.T): T;
PROCEDURE List3 (READONLY e1, e2, e3: Elem.T): T;
PROCEDURE FromArray (READONLY e: ARRAY OF Elem.T): T;
(* A new list of these elements. *)

PROCEDURE Length (l: T): CARDINAL;

PROCEDURE Nth (l: T; n: CARDINAL): Elem.T;
(* Counts from 0. It is a checked runtime error if "l" is too short. *)

PROCEDURE Member (l: T; READONLY e: Elem.T): BOOLEAN;
(* Is any element "Elem.Equal" to "e"? *)

PROCEDURE Append (l1: T; l2: T): T;
PROCEDURE AppendD (l1: T; l2: T): T;
(* The elements of "l1", then those of "l2". The result ends in the very
   cells of "l2"; "AppendD" reuses those of "l1" too. *)

PROCEDURE Reverse (l: T): T;
PROCEDURE ReverseD (l: T): T;
(* The elements from last to first, in new cells or in those of "l". *)

END List.
