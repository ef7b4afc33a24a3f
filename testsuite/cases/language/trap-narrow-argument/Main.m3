(* A REFANY passed for a TEXT is checked at the call. *)
MODULE Main;
IMPORT IO;
VAR things := ARRAY [0..1] OF REFANY{"text\n", NEW(REF ARRAY OF CHAR, 4)};
BEGIN
  FOR i := 0 TO 1 DO
    IO.Put(things[i]) (* TRAP NARROW failed *)
  END;
  IO.Put("not reached\n")
END Main.
