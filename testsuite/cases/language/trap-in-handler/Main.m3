(* A failure is reported at its own line, in a handler and in the middle of a long statement. *)
MODULE Main;
IMPORT IO;
EXCEPTION Index(INTEGER);
VAR row := ARRAY [0..1] OF INTEGER{5, 6};
BEGIN
  FOR i := 1 TO 2 DO
    TRY RAISE Index(i)
    EXCEPT Index(k) =>
      IO.PutInt(row[0]
                + row[k] (* TRAP subscript out of range: 2 is not in [0 .. 1] *)
                + row[1]);
      IO.Put("\n")
    END
  END;
  IO.Put("not reached\n")
END Main.
