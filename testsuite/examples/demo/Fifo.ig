(* A "T" is a sequence of "Element.T"s that grows at the back and shrinks at the front. *)
GENERIC INTERFACE Fifo(Element);

TYPE T <: REFANY;

PROCEDURE New (): T;
(* Return an empty queue. *)

PROCEDURE IsEmpty (queue: T): BOOLEAN;

PROCEDURE Add (queue: T; READONLY element: Element.T);
(* Put "element" at the back. *)

PROCEDURE Take (queue: T): Element.T;
(* Remove the front element and return it. It is a checked runtime error if there is none. *)

END Fifo.
