INTERFACE Text8;
(* Texts whose characters lie in an array of CHAR that the client can reach. *)

IMPORT TextClass;

TYPE
  T <: Public;
  Public = TEXT OBJECT contents: REF ARRAY OF CHAR END;
  (* The text is all of "contents" but the last element, which is zero. *)

PROCEDURE New (READONLY a: ARRAY OF CHAR): TEXT;
(* A "T" that holds a copy of "a". *)

PROCEDURE Create (n: CARDINAL): T;
(* A text of "n" zero characters. The caller may overwrite them, but only
   before the text is first used. *)

END Text8.
