UNSAFE INTERFACE M3toC;
(* Conversions between texts and C strings. A C string ends at its first
   zero, so C sees only the start of a text that holds '\000'. *)

FROM Ctypes IMPORT char_star, const_char_star;

PROCEDURE CopyTtoS (t: TEXT): char_star;
(* A new C string with the characters of "t", or NIL for NIL. The caller
   owns it, and may change it. *)

PROCEDURE FreeCopiedS (s: const_char_star);
(* Free a result of "CopyTtoS". Using or freeing it after that is an
   unchecked error. *)

PROCEDURE SharedTtoS (t: TEXT): const_char_star;
(* Like "CopyTtoS", but the result may be the storage of "t". Do not change
   it, and end its use with "FreeSharedS", which keeps "t" alive till then. *)

PROCEDURE FreeSharedS (t: TEXT; s: const_char_star);
(* End the use of "s", a result of "SharedTtoS(t)". *)

PROCEDURE FlatTtoS (t: TEXT): const_char_star;
(* The storage of "t" as a C string, which lasts as long as "t" and needs no
   freeing. It is a checked runtime error unless "t" keeps its characters in
   one piece, as literals and the results of "Text.FromChars" do. *)

<*OBSOLETE*> PROCEDURE TtoS (t: TEXT): const_char_star;
(* For programs older than CM3: like "SharedTtoS", but a copy is never freed. *)

PROCEDURE CopyStoT (s: const_char_star): TEXT;
(* A text with the characters that "s" has now. NIL gives the empty text. *)

PROCEDURE StoT (s: const_char_star): TEXT;
(* Like "CopyStoT". Portable programs assume that the result shares the
   storage of "s". *)

END M3toC.
