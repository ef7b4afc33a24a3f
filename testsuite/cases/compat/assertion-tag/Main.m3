MODULE Main;
(* Programs print the tags of runtime errors, so they read as in CM3. *)

IMPORT IO, RuntimeError;

BEGIN
  TRY <* ASSERT FALSE *> EXCEPT RuntimeError.E (error) => IO.Put(RuntimeError.Tag(error) & "\n") END
END Main.
