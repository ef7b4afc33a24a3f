(* `=` on texts compares references, so comparing with a literal is almost always a mistake. *)
MODULE Main;
VAR t, u := "a";
BEGIN
  EVAL t = u; EVAL t # NIL;
  EVAL t = "a"; (* WARNING text-identity *)
  EVAL "" # t; (* WARNING text-identity *)
  EVAL t = "a" <*NOWARN*>
END Main.
