(* LOCK needs a mutex. *)
MODULE Main;
IMPORT IO;
VAR mu := NEW(MUTEX);
BEGIN
  FOR i := 1 TO 2 DO
    LOCK mu DO IO.Put("locked\n") END; (* TRAP NIL dereference *)
    mu := NIL
  END;
  IO.Put("not reached\n")
END Main.
