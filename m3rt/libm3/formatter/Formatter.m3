MODULE Formatter;

IMPORT FormatterTree AS Tree, Text, Thread, Wr;
FROM FormatterTree IMPORT BreakKind;

REVEAL
  T = BRANDED "Formatter.T" REF RECORD
        wr        : Wr.T;
        width     : CARDINAL;
        column    : CARDINAL   := 0;   (* after the last flush *)
        root, open: Tree.Group;
        word      : Tree.Chars := NIL; (* the last node, if "PutChar" may add to it *)
      END;

PROCEDURE New (wr: Wr.T; width: CARDINAL := 75): T =
  VAR root := NEW(Tree.Group);
  BEGIN
    RETURN NEW(T, wr := wr, width := width, root := root, open := root)
  END New;

PROCEDURE UnderlyingWr (t: T): Wr.T =
  BEGIN
    RETURN t.wr
  END UnderlyingWr;

PROCEDURE Flush (t: T) RAISES {Wr.Failure} =
  <* FATAL Thread.Alerted *>
  VAR root := t.root;
  BEGIN
    t.root := NEW(Tree.Group);
    t.open := t.root;
    t.word := NIL;
    Tree.Print(t.wr, root, t.width, t.column);
    Wr.Flush(t.wr)
  END Flush;

PROCEDURE Close (t: T) RAISES {Wr.Failure} =
  BEGIN
    Flush(t)
  END Close;

PROCEDURE Add (t: T; node: Tree.Node) =
  BEGIN
    IF t.open.first = NIL THEN t.open.first := node ELSE t.open.last.next := node END;
    t.open.last := node;
    t.word := NIL
  END Add;

PROCEDURE PutChar (t: T; c: CHAR) =
  BEGIN
    IF c = '\n' THEN
      NewLine(t, freshLine := FALSE)
    ELSIF c = ' ' THEN
      Add(t, NEW(Tree.Blank))
    ELSIF t.word # NIL THEN
      t.word.text := t.word.text & Text.FromChar(c)
    ELSE
      PutText(t, Text.FromChar(c), raw := TRUE);
      t.word := t.open.last
    END
  END PutChar;

PROCEDURE PutText (t: T; text: Text.T; raw := FALSE) =
  VAR start := 0;
  BEGIN
    IF raw THEN
      Add(t, NEW(Tree.Chars, text := text));
      RETURN
    END;
    FOR i := 0 TO Text.Length(text) DO
      IF i = Text.Length(text) OR Text.GetChar(text, i) IN SET OF CHAR{' ', '\n'} THEN
        IF start < i THEN Add(t, NEW(Tree.Chars, text := Text.Sub(text, start, i - start))) END;
        IF i < Text.Length(text) THEN PutChar(t, Text.GetChar(text, i)) END;
        start := i + 1
      END
    END
  END PutText;

PROCEDURE Col (t: T; column: INTEGER; relative := FALSE; space: CARDINAL := 0) =
  BEGIN
    Add(t, NEW(Tree.Tab, column := column, relative := relative, space := space))
  END Col;

PROCEDURE AddBreak (t: T; kind: BreakKind; offset: INTEGER; freshLine: BOOLEAN) =
  BEGIN
    Add(t, NEW(Tree.Break, kind := kind, offset := offset, freshLine := freshLine))
  END AddBreak;

PROCEDURE NewLine (t: T; offset := 0; freshLine := TRUE) =
  BEGIN
    AddBreak(t, BreakKind.Always, offset, freshLine)
  END NewLine;

PROCEDURE Break (t: T; offset := 0; type := BreakType.OptimalBreak; freshLine := TRUE) =
  CONST Kind = ARRAY BreakType OF BreakKind{BreakKind.NonOptimal, BreakKind.OptimalBreak, BreakKind.OptimalNoBreak};
  BEGIN
    AddBreak(t, Kind[type], offset, freshLine)
  END Break;

PROCEDURE PartialBreak (t: T; offset := 0; freshLine := TRUE) =
  BEGIN
    AddBreak(t, BreakKind.Partial, offset, freshLine)
  END PartialBreak;

PROCEDURE UnitedBreak (t: T; offset := 0; freshLine := TRUE) =
  BEGIN
    AddBreak(t, BreakKind.United, offset, freshLine);
    t.open.hasUnited := TRUE
  END UnitedBreak;

PROCEDURE Open (t: T; group: Tree.Group) =
  BEGIN
    Add(t, group);
    group.outer := t.open;
    t.open := group
  END Open;

PROCEDURE Group (t: T) =
  BEGIN
    Open(t, NEW(Tree.Group))
  END Group;

PROCEDURE Begin (t: T; offset := 0; width: CARDINAL := LAST(CARDINAL)) =
  BEGIN
    Open(t, NEW(Tree.Object, offset := offset, width := width))
  END Begin;

PROCEDURE Align (t: T; columns: CARDINAL; tryOneLine := TRUE; offset := 0; alignPred: AlignPred := NIL) =
  BEGIN
    Open(t, NEW(Tree.Table, columns := columns, tryOneLine := tryOneLine, offset := offset, pred := alignPred))
  END Align;

PROCEDURE NoAlign (t: T) =
  BEGIN
    Add(t, NEW(Tree.NoAlign))
  END NoAlign;

PROCEDURE End (t: T) =
  BEGIN
    IF t.open # t.root THEN t.open := t.open.outer END;
    t.word := NIL
  END End;

BEGIN
END Formatter.
