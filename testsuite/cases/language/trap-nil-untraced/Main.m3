(* Untraced references are checked for NIL, in an unsafe module too. *)
UNSAFE MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR cell := NEW(UNTRACED REF RECORD n := 4 END);
BEGIN
  FOR i := 1 TO 2 DO
    P(cell.n); (* TRAP NIL dereference *)
    DISPOSE(cell)
  END;
  IO.Put("not reached\n")
END Main.
