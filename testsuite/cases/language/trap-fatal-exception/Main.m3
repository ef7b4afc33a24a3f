(* FATAL silences the warning; the exception is still a runtime error. *)
MODULE Main;
IMPORT IO;
EXCEPTION Jam;
PROCEDURE Work(fail: BOOLEAN) = <*FATAL Jam*> BEGIN IF fail THEN RAISE Jam END END Work; (* TRAP unhandled exception Main.Jam: it would leave a procedure *)
BEGIN
  TRY Work(FALSE); IO.Put("worked\n"); Work(TRUE) EXCEPT Jam => IO.Put("wrongly handled\n") END;
  IO.Put("not reached\n")
END Main.
