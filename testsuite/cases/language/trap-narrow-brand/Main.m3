(* NARROW tells a branded reference from its look-alike. *)
MODULE Main;
IMPORT IO;
TYPE Apple = BRANDED REF INTEGER;
PROCEDURE P(n: INTEGER) = BEGIN IO.PutInt(n); IO.Put("\n") END P;
VAR fruit := ARRAY [0..2] OF REFANY{NEW(Apple), NIL, NEW(REF INTEGER)};
BEGIN
  FOR i := 0 TO 2 DO
    EVAL NARROW(fruit[i], Apple); (* TRAP NARROW failed: the value has type REF INTEGER *)
    P(i)
  END;
  IO.Put("not reached\n")
END Main.
