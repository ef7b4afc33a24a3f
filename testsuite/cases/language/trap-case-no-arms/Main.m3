(* A CASE with no arms and no ELSE fails on any value. *)
MODULE Main;
IMPORT IO;
VAR n := 0;
BEGIN
  IO.Put("before\n");
  CASE n OF END; (* TRAP *)
  IO.Put("not reached\n")
END Main.
