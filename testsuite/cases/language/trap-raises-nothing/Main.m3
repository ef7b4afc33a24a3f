(* A procedure without RAISES lets no exception through from the procedures that it calls. *)
MODULE Main;
IMPORT IO;
EXCEPTION Jam;
PROCEDURE Throw() RAISES {Jam} = BEGIN RAISE Jam END Throw; PROCEDURE Calm() = BEGIN Throw() END Calm; (* TRAP unhandled exception Main.Jam: it would leave a procedure *) (* WARNING unhandled-exception *)
BEGIN
  TRY Throw() EXCEPT Jam => IO.Put("handled\n") END;
  TRY Calm() EXCEPT Jam => IO.Put("wrongly handled\n") END;
  IO.Put("not reached\n")
END Main.
