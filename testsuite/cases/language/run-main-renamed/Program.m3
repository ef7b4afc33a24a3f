(* The main module is whichever exports Main; it runs last, and files that the program does not use are ignored. *)
MODULE Program EXPORTS Main;
IMPORT IO, Zebra;
BEGIN
  IO.Put("program " & Zebra.state & "\n")
END Program.
