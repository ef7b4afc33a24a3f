(* A method call on NIL fails, though the program has only one such method and it ignores its receiver. *)
MODULE Main;
IMPORT IO;
TYPE Bell = OBJECT METHODS ring() := Ding END;
PROCEDURE Ding(<*UNUSED*> b: Bell) = BEGIN IO.Put("ding\n") END Ding;
VAR bell := NEW(Bell);
BEGIN
  Bell.ring(NIL);
  FOR i := 1 TO 2 DO
    bell.ring(); (* TRAP NIL dereference *)
    bell := NIL
  END;
  IO.Put("not reached\n")
END Main.
