(* The recursion allocates, so the stack may run out inside the runtime. *)
MODULE Main;

IMPORT IO;

TYPE List = REF RECORD next: List END;

PROCEDURE Endless (rest: List): List =
  VAR node := NEW(List, next := rest);
  BEGIN
    node.next := Endless(node);
    RETURN node
  END Endless;

BEGIN
  IO.Put("before");
  EVAL Endless(NIL)
END Main.
