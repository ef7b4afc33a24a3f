(* Interfaces may not import one another in a cycle, by either form of import; modules may. *)
MODULE Main;
IMPORT Rock;
BEGIN
  EVAL Rock.Size
END Main.
