GENERIC INTERFACE SequenceRep (Elem, Seq);
(* The inside of "Seq", which is "Sequence(Elem)". *)

TYPE
  RefArray = REF ARRAY OF Elem.T;
  EArr = ARRAY OF Elem.T;

  Public = Seq.Public OBJECT
    elem: RefArray;      (* a ring buffer, never of length 0 *)
    st  : CARDINAL := 0; (* the slot of element 0 *)
    sz  : CARDINAL := 0; (* how many elements there are *)
  END;

REVEAL Seq.T <: Public;

END SequenceRep.
