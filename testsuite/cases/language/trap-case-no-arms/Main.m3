(* A CASE with no arms and no ELSE fails on any value. *)
MODULE Main;
IMPORT IO;
VAR n := 0;
BEGIN
  IO.Put("before\n");
  CASE n OF END; (* TRAP no CASE arm matches *) (* WARNING incomplete-case *)
  IO.Put("not reached\n")
END Main.
