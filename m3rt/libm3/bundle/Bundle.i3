INTERFACE Bundle;
(* A bundle is a set of named texts that was built into the program. In an
   m3makefile, "resource" names a file to include, and "bundle("Name")" makes
   an interface "Name" whose "Get()" returns the bundle. *)

TYPE T <: REFANY;

PROCEDURE Get (bundle: T; element: TEXT): TEXT;
(* The contents of the element with this name, or NIL if there is none. *)

PROCEDURE EltNames (bundle: T): REF ARRAY OF TEXT;
(* The names of all its elements. *)

END Bundle.
