MODULE FormatterTree;
(* One walk serves to write and to look ahead. To decide a break, it runs over
   the expressions that follow with a copy of the cursor that writes nothing,
   and gives up as soon as they overflow. Trials nest as deep as the brackets,
   so each group remembers their outcomes. A trial only ever starts within the
   line width, which bounds how many a group can see. *)

IMPORT Text, Thread, Wr;

TYPE
  Mode = {Write, Try, OneLine}; (* "OneLine" tries without taking any optional break *)

  Cursor = RECORD
             mode  : Mode;
             wr    : Wr.T;
             line  : CARDINAL := 0;
             column: CARDINAL;
             blanks: CARDINAL := 0;     (* just before "column", and not yet written *)
             failed: BOOLEAN  := FALSE; (* only a trial fails *)
           END;

  Frame = RECORD margin, width, firstLine: INTEGER END; (* of the innermost object *)

  Situation = RECORD column, margin, width: INTEGER; onFirstLine: BOOLEAN END;

REVEAL
  Trial = BRANDED "FormatterTree.Trial" REF RECORD
            start        : Situation;
            lines, column: CARDINAL;
            failed       : BOOLEAN;
            next         : Trial;
          END;

PROCEDURE Print (wr: Wr.T; root: Group; width: CARDINAL; VAR column: CARDINAL) RAISES {Wr.Failure} =
  VAR c := Cursor{Mode.Write, wr, column := column};
  BEGIN
    Lay(c, root, Frame{0, width, 0});
    Emit(c, "");
    column := c.column
  END Print;

(* ------------------------------------------------------------------ output *)

(* Write the blanks that are due, and "text". *)
PROCEDURE Emit (VAR c: Cursor; text: TEXT) RAISES {Wr.Failure} =
  <* FATAL Thread.Alerted *>
  BEGIN
    IF c.mode = Mode.Write THEN
      FOR i := 1 TO c.blanks DO Wr.PutChar(c.wr, ' ') END;
      Wr.PutText(c.wr, text)
    END;
    c.blanks := 0
  END Emit;

PROCEDURE PadTo (VAR c: Cursor; column: INTEGER) =
  BEGIN
    INC(c.blanks, MAX(0, column - c.column));
    c.column := MAX(c.column, column)
  END PadTo;

PROCEDURE CountLine (VAR c: Cursor) =
  BEGIN
    INC(c.line);
    c.column := 0;
    IF c.mode = Mode.OneLine THEN c.failed := TRUE END
  END CountLine;

PROCEDURE LayText (VAR c: Cursor; text: TEXT; width: INTEGER) RAISES {Wr.Failure} =
  BEGIN
    Emit(c, text);
    FOR i := 0 TO Text.Length(text) - 1 DO
      IF Text.GetChar(text, i) = '\n' THEN CountLine(c) ELSE INC(c.column) END;
      IF c.column > width AND c.mode # Mode.Write THEN c.failed := TRUE END
    END
  END LayText;

PROCEDURE GoToFreshColumn (VAR c: Cursor; column: INTEGER; freshLine := TRUE) RAISES {Wr.Failure} =
  BEGIN
    IF NOT freshLine OR c.column > MAX(column, 0) THEN
      c.blanks := 0;
      Emit(c, Wr.EOL);
      CountLine(c)
    END;
    PadTo(c, column)
  END GoToFreshColumn;

(* ------------------------------------------------------- groups and breaks *)

PROCEDURE Fork (READONLY c: Cursor; mode: Mode): Cursor =
  BEGIN
    RETURN Cursor{mode, NIL, c.line, c.column}
  END Fork;

PROCEDURE Lay (VAR c: Cursor; node: Node; READONLY frame: Frame) RAISES {Wr.Failure} =
  BEGIN
    TYPECASE node OF
    | Chars (chars) => LayText(c, chars.text, frame.width)
    | Blank => PadTo(c, c.column + 1)
    | Tab (tab) =>
        WITH column = tab.column + ORD(tab.relative) * frame.margin DO
          IF c.column < column THEN PadTo(c, column) ELSE PadTo(c, c.column + tab.space) END
        END
    | Break (break) =>
        IF IsTaken(c, break, frame) THEN GoToFreshColumn(c, frame.margin + break.offset, break.freshLine) END
    | Group (group) => IF c.mode = Mode.Try THEN TryGroup(c, group, frame) ELSE LayGroup(c, group, frame) END
    | NoAlign => (* Its table has seen to it. *)
    ELSE
      <* ASSERT FALSE *>
    END
  END Lay;

PROCEDURE Inside (group: Group; READONLY c: Cursor; frame: Frame): Frame =
  BEGIN
    IF ISTYPE(group, Object) THEN
      WITH object = NARROW(group, Object) DO
        IF object.offset # LAST(INTEGER) THEN frame.margin := c.column + object.offset END;
        IF object.width # LAST(INTEGER) THEN frame.width := object.width END;
        frame.firstLine := c.line
      END
    END;
    RETURN frame
  END Inside;

PROCEDURE TryGroup (VAR c: Cursor; group: Group; READONLY outer: Frame) RAISES {Wr.Failure} =
  VAR
    frame := Inside(group, c, outer);
    start := Situation{c.column, frame.margin, frame.width, c.line = frame.firstLine};
    trial := group.trials;
    after := c;
  BEGIN
    WHILE trial # NIL AND trial.start # start DO trial := trial.next END;
    IF trial = NIL THEN
      LayGroup(after, group, outer);
      trial := NEW(Trial, start := start, lines := after.line - c.line, column := after.column,
                   failed := after.failed, next := group.trials);
      group.trials := trial
    END;
    INC(c.line, trial.lines);
    c.column := trial.column;
    c.failed := trial.failed
  END TryGroup;

PROCEDURE LayGroup (VAR c: Cursor; group: Group; READONLY outer: Frame) RAISES {Wr.Failure} =
  VAR
    frame := Inside(group, c, outer);
    node := group.first;
    ignoreUnited := NOT group.hasUnited OR c.mode = Mode.OneLine OR FitsOnLine(c, group, outer);
  BEGIN
    IF ISTYPE(group, Table) AND NOT StaysOnLine(c, group, frame) THEN
      LayTable(c, group, frame);
      RETURN
    END;
    WHILE node # NIL AND NOT c.failed DO
      IF NOT (ignoreUnited AND ISTYPE(node, Break) AND NARROW(node, Break).kind = BreakKind.United) THEN
        Lay(c, node, frame)
      END;
      node := node.next
    END
  END LayGroup;

PROCEDURE FitsOnLine (READONLY c: Cursor; node: Node; READONLY frame: Frame): BOOLEAN RAISES {Wr.Failure} =
  VAR trial := Fork(c, Mode.OneLine);
  BEGIN
    Lay(trial, node, frame);
    RETURN NOT trial.failed
  END FitsOnLine;

PROCEDURE IsTaken (READONLY c: Cursor; break: Break; READONLY frame: Frame): BOOLEAN RAISES {Wr.Failure} =
  BEGIN
    CASE break.kind OF
    | BreakKind.Always, BreakKind.United => RETURN TRUE
    | BreakKind.Partial => RETURN c.line > frame.firstLine
    ELSE
      RETURN c.mode # Mode.OneLine AND IsBetterTaken(c, break, frame)
    END
  END IsTaken;

PROCEDURE IsBetterTaken (READONLY c: Cursor; break: Break; READONLY frame: Frame): BOOLEAN RAISES {Wr.Failure} =
  VAR flat := Fork(c, Mode.OneLine); without, with := Fork(c, Mode.Try);
  BEGIN
    LayUpToBreak(flat, break.next, frame);
    IF break.kind = BreakKind.NonOptimal THEN RETURN flat.failed END;
    GoToFreshColumn(with, frame.margin + break.offset, break.freshLine);
    IF NOT flat.failed AND with.line > c.line THEN RETURN FALSE END;
    LayUpToBreak(without, break.next, frame);
    IF without.failed THEN RETURN TRUE END;
    LayUpToBreak(with, break.next, frame);
    IF with.failed THEN RETURN FALSE END;
    RETURN with.line < without.line OR with.line = without.line AND break.kind = BreakKind.OptimalBreak
  END IsBetterTaken;

PROCEDURE LayUpToBreak (VAR c: Cursor; node: Node; READONLY frame: Frame) RAISES {Wr.Failure} =
  BEGIN
    WHILE node # NIL AND NOT ISTYPE(node, Break) AND NOT c.failed DO
      Lay(c, node, frame);
      node := node.next
    END
  END LayUpToBreak;

(* ------------------------------------------------------------------ tables *)

TYPE Widths = REF ARRAY OF CARDINAL;

(* Whether the rows of "table" are just written in turn. *)
PROCEDURE StaysOnLine (READONLY c: Cursor; table: Table; READONLY frame: Frame): BOOLEAN RAISES {Wr.Failure} =
  BEGIN
    RETURN table.tryOneLine AND c.line = frame.firstLine AND (c.mode = Mode.OneLine OR FitsOnLine(c, table, frame))
  END StaysOnLine;

PROCEDURE LayTable (VAR c: Cursor; table: Table; READONLY frame: Frame) RAISES {Wr.Failure} =
  VAR node := table.first; widths: Widths := NIL; alignedRows := 0;
  BEGIN
    WHILE node # NIL AND NOT c.failed DO
      IF NOT IsRow(node) THEN
        IF ISTYPE(node, NoAlign) AND node.next # NIL THEN node := node.next END;
        Lay(c, node, frame)
      ELSE
        GoToFreshColumn(c, frame.margin + table.offset);
        IF alignedRows = 0 THEN alignedRows := MeasureRows(c, table, node, frame, widths) END;
        IF alignedRows = 0 THEN
          Lay(c, node, frame)
        ELSE
          LayRow(c, node, frame, widths);
          DEC(alignedRows)
        END
      END;
      node := node.next
    END
  END LayTable;

PROCEDURE IsRow (node: Node): BOOLEAN =
  BEGIN
    RETURN ISTYPE(node, Group) OR ISTYPE(node, Chars)
  END IsRow;

(* How many rows from "node" on line up, and the "widths" of their columns. *)
PROCEDURE MeasureRows (READONLY c: Cursor; table: Table; node: Node; READONLY frame: Frame; VAR widths: Widths):
  CARDINAL RAISES {Wr.Failure} =
  VAR rows := 0; widened := NEW(Widths, table.columns);
  BEGIN
    widths := NEW(Widths, table.columns);
    FOR i := 0 TO table.columns - 1 DO widened[i] := 0 END;
    WHILE node # NIL DO
      IF ISTYPE(node, NoAlign) AND node.next # NIL THEN
        node := node.next
      ELSIF IsRow(node) THEN
        IF NOT Widen(c, table, node, frame, widened) THEN EXIT END;
        widths^ := widened^;
        INC(rows)
      END;
      node := node.next
    END;
    RETURN rows
  END MeasureRows;

(* Make "widths" hold the cells of "row" too, and tell whether it may join. *)
PROCEDURE Widen (READONLY c: Cursor; table: Table; row: Node; READONLY frame: Frame; widths: Widths): BOOLEAN
  RAISES {Wr.Failure} =
  VAR cell: Node; column := 0; end := c.column; trial: Cursor;
  BEGIN
    IF TYPECODE(row) # TYPECODE(Group) THEN RETURN FALSE END;
    cell := NARROW(row, Group).first;
    WHILE cell # NIL DO
      IF NOT ISTYPE(cell, Break) THEN
        trial := Fork(c, Mode.OneLine);
        Lay(trial, cell, frame);
        IF trial.failed OR column = table.columns THEN RETURN FALSE END;
        WITH width = trial.column - c.column DO
          IF table.pred # NIL AND NOT table.pred.pred(column, widths[column], width) THEN RETURN FALSE END;
          widths[column] := MAX(widths[column], width)
        END;
        INC(column)
      ELSIF NARROW(cell, Break).kind = BreakKind.Always THEN
        RETURN FALSE
      END;
      cell := cell.next
    END;
    FOR i := 0 TO LAST(widths^) DO INC(end, widths[i]) END;
    RETURN end <= frame.width
  END Widen;

PROCEDURE LayRow (VAR c: Cursor; row: Group; READONLY frame: Frame; widths: Widths) RAISES {Wr.Failure} =
  VAR cell := row.first; column := 0; start := c.column;
  BEGIN
    WHILE cell # NIL AND NOT c.failed DO
      IF NOT ISTYPE(cell, Break) THEN
        PadTo(c, start);
        Lay(c, cell, frame);
        INC(start, widths[column]);
        INC(column)
      END;
      cell := cell.next
    END
  END LayRow;

BEGIN
END FormatterTree.
