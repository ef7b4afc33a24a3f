INTERFACE TextCat;
(* Texts that are two others in a row, and share their characters. The
   operator "&" does not make these. *)

IMPORT TextClass;

TYPE
  T <: Public;
  Public = TEXT OBJECT (* READONLY *)
    a, b        : TEXT;
    a_len, b_len: CARDINAL;
    a_or_b_wide : BOOLEAN;
  END;

PROCEDURE New (t, u: TEXT): TEXT;
(* A "T" that is equal to "t & u". *)

PROCEDURE NewMulti (READONLY x: ARRAY OF TEXT): TEXT;
(* A balanced tree of "T"s, with the elements of "x" as its leaves. *)

END TextCat.
