INTERFACE Params;
(* The words of the command that started the program, less those that begin
   with "@M3", which are for the runtime. *)

VAR (*CONST*) Count: CARDINAL; (* the program's name included *)

PROCEDURE Get (n: CARDINAL): TEXT;
(* Word "n", where word 0 names the program. It is a checked runtime error
   unless "n < Count". *)

END Params.
