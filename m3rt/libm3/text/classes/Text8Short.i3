INTERFACE Text8Short;
(* Texts that hold a few CHARs in a field. *)

IMPORT TextClass;

CONST MaxLength = 15;

TYPE
  TContents = ARRAY [0 .. MaxLength] OF CHAR;
  T <: Public;
  Public = TEXT OBJECT len: CARDINAL; contents: TContents END;
  (* The text is the first "len" of "contents", and a zero follows them. *)

PROCEDURE New (READONLY a: ARRAY OF CHAR): T;
(* A copy of "a". It is a checked runtime error if that exceeds "MaxLength". *)

END Text8Short.
