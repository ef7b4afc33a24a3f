INTERFACE Property;
(* A property set holds traced references, at most one of each allocated
   type, so that each client can attach data under a type of its own. It does
   no locking; "MProperty" does. *)

TYPE
  Set <: Set_public;
  Set_public = OBJECT
               METHODS
                 put (ref: REFANY);
                 (* Add "ref", in place of any element of the same type. It is a
                    checked runtime error if "ref" is NIL. *)

                 get    (tc: CARDINAL): REFANY;
                 getSub (tc: CARDINAL): REFANY;
                 (* The element whose typecode is "tc", or for "getSub" some
                    element of that type or a subtype. NIL if there is none. *)

                 remove    (tc: CARDINAL);
                 removeSub (tc: CARDINAL);
                 (* Remove what "get" or "getSub" would return, if anything. *)
               END;

PROCEDURE New (): Set;
(* An empty set, as is "NEW(Set)". *)

END Property.
