(* A TRY does not handle what its own handlers raise. *)
MODULE Main;
IMPORT IO;
EXCEPTION Jam;
BEGIN
  TRY
    TRY RAISE Jam FINALLY IO.Put("cleanup\n") END
  EXCEPT
  | Jam => IO.Put("handled\n"); RAISE Jam (* TRAP unhandled exception Main.Jam *) (* WARNING unhandled-exception *)
  ELSE IO.Put("wrongly handled\n")
  END;
  IO.Put("not reached\n")
END Main.
