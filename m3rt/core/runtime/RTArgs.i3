INTERFACE RTArgs;
(* The words of the command line, without those that "RTParams" has. Word 0
   names the program. *)

PROCEDURE ArgC (): CARDINAL;

PROCEDURE GetArg (n: CARDINAL): TEXT;
(* It is a checked runtime error unless "n < ArgC()". *)

END RTArgs.
