MODULE Main;
(* The report of an unhandled failure says what the system said. *)

IMPORT FS;

BEGIN
  FS.DeleteFile("absent") <*NOWARN*>
END Main.
