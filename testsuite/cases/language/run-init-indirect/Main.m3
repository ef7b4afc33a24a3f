(* A module waits for the exporters of interfaces that it only exports, or reaches only through a generic actual. *)
MODULE Main;
IMPORT IO, Alpha, Log, Top; (* WARNING unused-name *)
BEGIN
  IO.Put(Log.text & Alpha.Word & "\n")
END Main.
