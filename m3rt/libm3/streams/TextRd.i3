INTERFACE TextRd;
(* Readers of the characters of a text. They are seekable, and never fail or
   wait. *)

IMPORT Rd;

TYPE
  T <: Public;
  Public = Rd.T OBJECT METHODS
    init (t: TEXT): T;
    (* Start at the beginning of "t", which must not be NIL. A reader can be
       used again in this way. *)
  END;

PROCEDURE New (t: TEXT): T;
(* "NEW(T).init(t)". *)

END TextRd.
