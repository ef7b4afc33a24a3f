(* A TYPECASE without ELSE fails on a supertype of its arms. *)
MODULE Main;
IMPORT IO;
TYPE Tool = OBJECT END; Saw = Tool OBJECT END;
VAR tools := ARRAY [0..2] OF Tool{NEW(Saw), NIL, NEW(Tool)};
BEGIN
  FOR i := 0 TO 2 DO
    TYPECASE tools[i] OF Saw => IO.Put("saw\n") END (* TRAP no TYPECASE arm matches *)
  END;
  IO.Put("not reached\n")
END Main.
