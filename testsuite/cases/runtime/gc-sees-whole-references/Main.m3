MODULE Main;
(* One thread copies and clears short arrays of references while another collects. *)
IMPORT IO, RTCollector, Thread;

TYPE Cell = REF RECORD n: INTEGER; next: Cell END; Cells = REF ARRAY OF Cell;

VAR full, empty, target := NEW(Cells, 1); done := FALSE; mutex := NEW(MUTEX);

<*COLD*> PROCEDURE Assign (VAR to: ARRAY OF Cell; READONLY from: ARRAY OF Cell) = BEGIN to := from END Assign;

<*COLD*> PROCEDURE Clear (VAR to: ARRAY OF Cell) = BEGIN FOR i := 0 TO LAST(to) DO to[i] := NIL END END Clear;

PROCEDURE Copy (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    LOOP
      FOR i := 1 TO 100 DO
        Assign(target^, full^); Assign(target^, empty^); Assign(target^, full^); Clear(target^)
      END;
      LOCK mutex DO IF done THEN RETURN NIL END END
    END
  END Copy;

BEGIN
  full[0] := NEW(Cell, n := 1);
  WITH copier = Thread.Fork(NEW(Thread.Closure, apply := Copy)) DO
    FOR i := 1 TO 1000 DO RTCollector.Collect(); Thread.Pause(0.00005D0) END;
    LOCK mutex DO done := TRUE END;
    EVAL Thread.Join(copier)
  END;
  IO.PutInt(full[0].n); IO.Put("\n")
END Main.
