INTERFACE TextWr;
(* Writers that collect their characters into a text. They are seekable, and
   never fail or wait. *)

IMPORT Wr;

TYPE
  T <: Public;
  Public = Wr.T OBJECT METHODS
    init (): T; (* Make the writer open and empty. *)
  END;

PROCEDURE New (): T;
(* "NEW(T).init()". *)

PROCEDURE ToText (wr: T): TEXT;
(* Return the whole content, and leave "wr" empty. This works even after
   "Wr.Close". *)

END TextWr.
