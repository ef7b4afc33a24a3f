MODULE Maze;
IMPORT Text, Cell, CellQueue;

REVEAL T = Public BRANDED OBJECT
    cells: REF ARRAY OF ARRAY OF CHAR;
    start: Cell.T;
  OVERRIDES
    init := Init;
    solve := Solve;
    picture := Picture;
  END;

TYPE Visit = RECORD done := FALSE; from := Cell.T{0, 0} END;

CONST Steps = ARRAY OF Cell.T{Cell.T{-1, 0}, Cell.T{0, 1}, Cell.T{1, 0}, Cell.T{0, -1}};

PROCEDURE Init (maze: T; READONLY rows: ARRAY OF TEXT): T =
  BEGIN
    maze.cells := NEW(REF ARRAY OF ARRAY OF CHAR, NUMBER(rows), Text.Length(rows[0]));
    FOR row := 0 TO LAST(rows) DO
      Text.SetChars(maze.cells[row], rows[row]);
      WITH column = Text.FindChar(rows[row], 'S') DO
        IF column >= 0 THEN maze.start := Cell.T{row, column} END
      END
    END;
    RETURN maze
  END Init;

(* A breadth-first search, so the first way that reaches the end is a shortest one. *)
PROCEDURE Solve (maze: T): CARDINAL RAISES {NoWay} =
  VAR
    visits := NEW(REF ARRAY OF ARRAY OF Visit, NUMBER(maze.cells^), NUMBER(maze.cells[0]));
    frontier := CellQueue.New();
    explored := 0;

  PROCEDURE Reach (cell, from: Cell.T) =
    BEGIN
      WITH visit = visits[cell.row, cell.column] DO
        IF NOT visit.done AND maze.cells[cell.row, cell.column] # '#' THEN
          visit := Visit{TRUE, from};
          CellQueue.Add(frontier, cell)
        END
      END
    END Reach;

  PROCEDURE MarkWayTo (cell: Cell.T): CARDINAL =
    BEGIN
      IF cell = maze.start THEN RETURN 0 END;
      WITH mark = maze.cells[cell.row, cell.column] DO
        IF mark = ' ' THEN mark := '.' END
      END;
      RETURN 1 + MarkWayTo(visits[cell.row, cell.column].from)
    END MarkWayTo;

  BEGIN
    FOR row := 0 TO LAST(visits^) DO
      FOR column := 0 TO LAST(visits[row]) DO visits[row, column] := Visit{} END
    END;
    Reach(maze.start, from := maze.start);
    WHILE NOT CellQueue.IsEmpty(frontier) DO
      WITH here = CellQueue.Take(frontier) DO
        IF maze.cells[here.row, here.column] = 'E' THEN RETURN MarkWayTo(here) END;
        INC(explored);
        FOR i := FIRST(Steps) TO LAST(Steps) DO
          Reach(Cell.T{here.row + Steps[i].row, here.column + Steps[i].column}, from := here)
        END
      END
    END;
    RAISE NoWay(explored)
  END Solve;

PROCEDURE Picture (maze: T): TEXT =
  VAR lines := "";
  BEGIN
    FOR row := 0 TO LAST(maze.cells^) DO lines := lines & Text.FromChars(maze.cells[row]) & "\n" END;
    RETURN lines
  END Picture;

BEGIN
END Maze.
