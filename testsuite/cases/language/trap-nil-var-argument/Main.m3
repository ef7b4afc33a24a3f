(* Passing the referent of NIL fails at the call, though the procedure never touches it. *)
MODULE Main;
IMPORT IO;
TYPE Cell = REF RECORD a, b: INTEGER END;
PROCEDURE Ignore(<*UNUSED*> VAR n: INTEGER) = BEGIN IO.Put("called\n") END Ignore;
VAR cell := NEW(Cell);
BEGIN
  FOR i := 1 TO 2 DO
    Ignore(cell.b); (* TRAP NIL dereference *)
    cell := NIL
  END;
  IO.Put("not reached\n")
END Main.
