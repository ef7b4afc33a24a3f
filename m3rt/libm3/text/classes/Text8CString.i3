UNSAFE INTERFACE Text8CString;
(* Texts whose characters are those of a C string. *)

IMPORT Ctypes, TextClass;

TYPE
  T <: Public;
  Public = TEXT OBJECT str: Ctypes.char_star END;

PROCEDURE New (s: Ctypes.char_star): TEXT;
(* A "T" that shares "s", which must stay as it is while the text is in use. *)

END Text8CString.
