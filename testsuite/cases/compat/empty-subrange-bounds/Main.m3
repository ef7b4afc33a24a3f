MODULE Main;
(* Every empty subrange has the bounds that CM3 gives it. *)

IMPORT IO;

TYPE Nothing = ARRAY [7 .. 3] OF CHAR;

BEGIN
  IO.PutInt(FIRST(Nothing)); IO.Put(" "); IO.PutInt(LAST([7 .. 3])); IO.Put("\n")
END Main.
