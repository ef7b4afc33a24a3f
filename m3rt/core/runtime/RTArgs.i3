INTERFACE RTArgs;
(* The words of the command line, without those that "RTParams" has. Word 0
   names the program. *)

PROCEDURE Count (): CARDINAL;

PROCEDURE Get (i: CARDINAL): TEXT;
(* It is a checked runtime error unless "i < Count()". *)

END RTArgs.
