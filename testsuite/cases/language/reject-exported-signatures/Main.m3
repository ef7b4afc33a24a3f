(* The heading in a module is covered by the one in its interface: names and defaults may differ, and RAISES may shrink. *)
MODULE Main;
IMPORT Tool;
BEGIN
  Tool.Renamed(size := 1);
  Tool.Renamed(width := 1) (* ERROR no-such-member *)
END Main.
