INTERFACE TextClass;
(* A text is an object, and a program may add a representation of its own.
   The subtype must override "get_info", and "get_char" or "get_wide_char".
   Its characters must never change, and any thread may call its methods. *)

CONST Brand = "Text-2.0";

TYPE
  Info = RECORD
    start : ADDRESS;  (* of the characters, or NIL if they do not lie in a row *)
    length: CARDINAL;
    wide  : BOOLEAN;  (* they are stored as WIDECHARs *)
  END;
  (* While "start" is in a local variable, it keeps the characters alive. *)

REVEAL
  TEXT = BRANDED Brand OBJECT
         METHODS
           get_info       (VAR i: Info);
           get_char       (i: CARDINAL): CHAR := GetChar;
           get_wide_char  (i: CARDINAL): WIDECHAR := GetWideChar;
           get_chars      (VAR a: ARRAY OF CHAR; start: CARDINAL) := GetChars;
           get_wide_chars (VAR a: ARRAY OF WIDECHAR; start: CARDINAL) := GetWideChars;
         END;
(* The last four do as "GetChar", "GetWideChar", "SetChars" and
   "SetWideChars" of the interface "Text". *)

PROCEDURE GetChar (t: TEXT; i: CARDINAL): CHAR;
PROCEDURE GetWideChar (t: TEXT; i: CARDINAL): WIDECHAR;
(* Each calls the other one's method, and converts the result. *)

PROCEDURE GetChars (t: TEXT; VAR a: ARRAY OF CHAR; start: CARDINAL);
PROCEDURE GetWideChars (t: TEXT; VAR a: ARRAY OF WIDECHAR; start: CARDINAL);
(* These copy from the text's "Info.start" if it has one, and otherwise fetch
   one character at a time. *)

END TextClass.
