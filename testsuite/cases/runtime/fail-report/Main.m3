(* An uncaught error shows its values and its callers, and runs no FINALLY.
   The calls go through variables, so that the recursion stays one. *)
MODULE Main;

IMPORT IO;

VAR table := NEW(REF ARRAY OF INTEGER, 10); calls := 0; lookUp, descend: PROCEDURE (i: INTEGER);

PROCEDURE LookUp (i: INTEGER) =
  BEGIN
    INC(table[i]) (* TRAP subscript out of range: 12 is not in [0 .. 9] *)
  END LookUp;

PROCEDURE Descend (i: INTEGER) =
  BEGIN
    IF i < 12 THEN descend(i + 1) ELSE lookUp(i) END;
    INC(calls)
  END Descend;

BEGIN
  lookUp := LookUp;
  descend := Descend;
  IO.Put("before");
  TRY descend(8) FINALLY IO.Put("not reached") END
END Main.
