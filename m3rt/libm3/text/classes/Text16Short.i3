INTERFACE Text16Short;
(* Like "Text8Short", for WIDECHARs. *)

IMPORT TextClass;

CONST MaxLength = 15;

TYPE
  T <: Public;
  Public = TEXT OBJECT len: CARDINAL; contents: ARRAY [0 .. MaxLength] OF WIDECHAR END;

PROCEDURE New (READONLY a: ARRAY OF WIDECHAR): T;

END Text16Short.
