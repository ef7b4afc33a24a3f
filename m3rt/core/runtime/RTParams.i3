INTERFACE RTParams;
(* The words of the command line that have the form "@M3name" or
   "@M3name=value". "Params" does not show them. *)

VAR (* READONLY *) NumParameters: CARDINAL;

PROCEDURE Nth (n: INTEGER): TEXT;
(* Word "n" of them, counting from 0, without its "@M3"; NIL if there is
   none. *)

PROCEDURE IsPresent (n: TEXT): BOOLEAN;
(* Whether one has the name "n". *)

PROCEDURE Value (n: TEXT): TEXT;
(* The value of the first that has the name "n", which is "" if it has no
   "="; NIL if there is none. *)

PROCEDURE RawValue (n: TEXT): ADDRESS;
(* The same as a C string. *)

END RTParams.
