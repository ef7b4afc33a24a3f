INTERFACE TextSub;
(* Texts that are a part of another text, and share its characters. *)

IMPORT TextClass;

TYPE
  TT <: Public;
  Public = TEXT OBJECT base: TEXT; start, len: CARDINAL END;

PROCEDURE New (t: TEXT; start, length: CARDINAL): TEXT;
(* A "TT" that is equal to "Text.Sub(t, start, length)". *)

END TextSub.
