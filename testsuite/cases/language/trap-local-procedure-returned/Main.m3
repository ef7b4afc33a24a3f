(* A procedure parameter can be returned only if it is a top-level procedure. *)
MODULE Main;
IMPORT IO;
TYPE Act = PROCEDURE ();
PROCEDURE Same(a: Act): Act =
  BEGIN
    RETURN a (* TRAP a local procedure is assigned or returned *)
  END Same;
PROCEDURE Global() = BEGIN IO.Put("global\n") END Global;
BEGIN
  Same(Global)();
  PROCEDURE Local() = BEGIN IO.Put("local\n") END Local;
  BEGIN Same(Local)() END;
  IO.Put("not reached\n")
END Main.
