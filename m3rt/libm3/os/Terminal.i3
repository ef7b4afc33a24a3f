INTERFACE Terminal;
(* A handle on a terminal, or on another device that passes characters. The
   user can type more after signalling the end of the file. *)

IMPORT File;

TYPE T <: File.T;

VAR (*CONST*) FileType: File.Type; (* the atom "Terminal" *)

END Terminal.
