MODULE Main;
(* A package still builds outside the tree that its m3overrides refers to. *)

IMPORT IO;

BEGIN
  IO.Put("built\n")
END Main.
