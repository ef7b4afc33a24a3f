GENERIC INTERFACE SetList(ElemSet);
(* Sets as lists, for few elements or elements without a hash function: each
   search takes time in proportion to the size. "ElemSet" is an instance of
   "Set". The module also takes the element interface and its instance of
   "List". *)

TYPE
  T <: Public;
  Public = ElemSet.T OBJECT
           METHODS
             init (): T; (* Make the set empty, and return it. *)
           END;

  Iterator <: ElemSet.Iterator;

END SetList.
