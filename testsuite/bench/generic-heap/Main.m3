(* A generic instantiated in the program: Dijkstra's algorithm crosses a grid with a binary heap. *)
MODULE Main;
IMPORT IO, Fmt, Visit, VisitHeap;

CONST
  Side     = 700;
  Searches = 8;

TYPE Grid = ARRAY OF ARRAY OF INTEGER;

PROCEDURE Cheapest (READONLY toll: Grid; VAR best: Grid): INTEGER =
  VAR frontier := VisitHeap.New();

  PROCEDURE Reach (row, column, paid: INTEGER) =
    BEGIN
      IF row < 0 OR row > LAST(toll) OR column < 0 OR column > LAST(toll[0]) THEN RETURN END;
      WITH cost = paid + toll[row, column] DO
        IF cost < best[row, column] THEN
          best[row, column] := cost;
          VisitHeap.Add(frontier, Visit.T{cost, row, column})
        END
      END
    END Reach;

  BEGIN
    Reach(0, 0, 0);
    WHILE NOT VisitHeap.IsEmpty(frontier) DO
      WITH v = VisitHeap.TakeLeast(frontier) DO
        Reach(v.row - 1, v.column, v.cost);
        Reach(v.row + 1, v.column, v.cost);
        Reach(v.row, v.column - 1, v.cost);
        Reach(v.row, v.column + 1, v.cost)
      END
    END;
    RETURN best[LAST(best), LAST(best[0])]
  END Cheapest;

VAR toll, best := NEW(REF Grid, Side, Side); seed := 1;
BEGIN
  FOR search := 1 TO Searches DO
    FOR row := 0 TO Side - 1 DO
      FOR column := 0 TO Side - 1 DO
        seed := (seed * 1021 + 7) MOD 2097143;
        toll[row, column] := 1 + seed MOD 100;
        best[row, column] := LAST(INTEGER)
      END
    END;
    IO.Put(Fmt.Int(Cheapest(toll^, best^)) & "\n")
  END
END Main.
