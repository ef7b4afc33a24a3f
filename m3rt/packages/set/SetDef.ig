GENERIC INTERFACE SetDef(ElemSet);
(* Sets as hash tables. "ElemSet" is an instance of "Set". The module also
   takes the element interface, which needs "Hash", and an instance of "Table"
   from elements to REFANY. *)

TYPE
  T <: Public;
  Public = ElemSet.T OBJECT
           METHODS
             init (sizeHint: CARDINAL := 0): T;
             (* Make the set empty, with room for "sizeHint" elements before it
                has to grow, and return it. "fromArray" needs no "init". *)
           END;

  Iterator <: ElemSet.Iterator;

END SetDef.
