(* An empty array has no element, not even one to name with WITH. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
PROCEDURE Head(VAR v: ARRAY OF INTEGER) =
  BEGIN
    WITH head = v[0] DO (* TRAP subscript out of range: 0 is not in [0 .. -1] *) (* WARNING unused-name *)
      P(NUMBER(v))
    END
  END Head;
BEGIN
  FOR n := 2 TO 0 BY -1 DO Head(NEW(REF ARRAY OF INTEGER, n)^) END;
  IO.Put("not reached\n")
END Main.
