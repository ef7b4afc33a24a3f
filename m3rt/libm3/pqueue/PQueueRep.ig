GENERIC INTERFACE PQueueRep (PQ);
(* The inside of "PQ.Default", where "PQ" is an instance of "PQueue". *)

TYPE
  EltsArray = REF ARRAY OF PQ.Elt;

  DefaultPub = PQ.DefaultPub OBJECT
    sz  : CARDINAL  := 0;
    heap: EltsArray := NIL;
  END;
  (* The elements are "heap[1]" to "heap[sz]". None has a lesser priority than
     its parent, which for "heap[i]" is "heap[i DIV 2]". *)

REVEAL PQ.Default <: DefaultPub;

END PQueueRep.
