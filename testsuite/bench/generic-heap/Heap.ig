(* A "T" is a bag of "Element.T"s, ordered by "Element.Less". *)
GENERIC INTERFACE Heap(Element);

TYPE T <: REFANY;

PROCEDURE New (): T;
PROCEDURE IsEmpty (heap: T): BOOLEAN;
PROCEDURE Add (heap: T; READONLY element: Element.T);

PROCEDURE TakeLeast (heap: T): Element.T;
(* Remove and return an element that no other is less than. It is a checked runtime error if there is none. *)

END Heap.
