(* A procedure parameter that is NIL cannot be called. *)
MODULE Main;
IMPORT IO;
PROCEDURE Hello() = BEGIN IO.Put("hello\n") END Hello;
PROCEDURE Run(p: PROCEDURE () := NIL) =
  BEGIN
    p() (* TRAP call of a NIL procedure *)
  END Run;
BEGIN
  Run(Hello); Run();
  IO.Put("not reached\n")
END Main.
