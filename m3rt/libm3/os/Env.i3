INTERFACE Env;
(* The environment variables that the program started with. *)

PROCEDURE Get (nm: TEXT): TEXT;
(* The value of the variable "nm", or NIL if there is none. *)

VAR (*CONST*) Count: CARDINAL;

PROCEDURE GetNth (n: CARDINAL; VAR (*OUT*) nm, val: TEXT);
(* The name and value of variable "n", counting from 0. It is a checked runtime
   error unless "n < Count". *)

END Env.
