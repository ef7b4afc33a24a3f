UNSAFE INTERFACE RTRope;
(* A concatenation whose copying is put off until a character is read. *)

IMPORT RTText;

TYPE T <: TEXT;

PROCEDURE New (left, right: TEXT): T;

PROCEDURE Flatten (t: T): RTText.Flat;
(* The same text in a row. "t" keeps the result, and lets go of its parts. *)

PROCEDURE Flattened (t: T): RTText.Flat;
(* That result if there is one yet, or NIL. *)

END RTRope.
