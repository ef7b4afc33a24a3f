(* Using an OBSOLETE name draws a warning; declaring and implementing it does not. *)
MODULE Main;
IMPORT Legacy;
VAR old: Legacy.Old; (* WARNING obsolete-name *)
BEGIN
  Legacy.Begin(old);
  Legacy.Start(); (* WARNING obsolete-name *)
  old := Legacy.Limit; (* WARNING obsolete-name *)
  old := Legacy.Limit <*NOWARN*>
END Main.
