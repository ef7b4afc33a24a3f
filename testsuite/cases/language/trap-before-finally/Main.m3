(* An unhandled failure ends the program where it happens: no FINALLY runs, and no handler of another exception. *)
MODULE Main;
IMPORT IO;
EXCEPTION Other;
VAR row := ARRAY [0..1] OF INTEGER{5, 6}; i := 2;
BEGIN
  TRY
    TRY
      IO.Put("before\n");
      row[i] := 0 (* TRAP subscript out of range: 2 is not in [0 .. 1] *)
    FINALLY IO.Put("cleanup\n")
    END
  EXCEPT Other => IO.Put("wrongly handled\n")
  END;
  IO.Put("not reached\n")
END Main.
