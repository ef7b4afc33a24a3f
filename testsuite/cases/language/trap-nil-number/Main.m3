(* The length of an open array cannot be read through NIL. *)
MODULE Main;
IMPORT IO;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR rows := ARRAY [0..1] OF REF ARRAY OF CHAR{NEW(REF ARRAY OF CHAR, 3), NIL};
BEGIN
  FOR i := 0 TO 1 DO
    P(NUMBER(rows[i]^)) (* TRAP NIL dereference *)
  END;
  IO.Put("not reached\n")
END Main.
