(* A local procedure has its own RAISES: those of the procedure around it do not count. *)
MODULE Main;
IMPORT IO;
EXCEPTION Jam;
PROCEDURE Outer(fail: BOOLEAN) RAISES {Jam} =
  PROCEDURE Inner() = BEGIN IF fail THEN RAISE Jam END END Inner; (* TRAP unhandled exception Main.Jam: it would leave a procedure *) (* WARNING unhandled-exception *)
  BEGIN TRY Inner(); IO.Put("quiet\n") EXCEPT Jam => IO.Put("wrongly handled\n") END END Outer;
BEGIN
  TRY Outer(FALSE); Outer(TRUE) EXCEPT Jam => END;
  IO.Put("not reached\n")
END Main.
