MODULE Main;
(* An operand of "&" need only be assignable to TEXT. *)

IMPORT IO;

CONST First: REFANY = "a";

BEGIN
  IO.Put(First & "b\n") (* WARNING non-standard *)
END Main.
