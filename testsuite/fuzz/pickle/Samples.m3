MODULE Samples;

IMPORT Atom, Pickle2, PickleStubs, Rd, RefList, RefSeq, TextRefTbl, Thread, Wr;

REVEAL Leaf = Node BRANDED "Samples.Leaf" OBJECT weight := 1 OVERRIDES rank := Weight END;

PROCEDURE Weight (leaf: Leaf): INTEGER =
  BEGIN
    RETURN leaf.weight
  END Weight;

PROCEDURE All (): Refs =
  CONST Vast = LAST(INTEGER) DIV 4;
  TYPE Values = ARRAY OF REFANY;
  VAR
    ring := NEW(Node, name := "ring", atom := Atom.FromText("atom"), next := NEW(Leaf, name := W"wide \x20AC"));
    grid := NEW(Grid, 2, 1, 2);
    bush := Bush.Fork(Bush.Tip(Color.Red), Bush.Tip(Color.Blue));
    tree := Tree.Fork(COERCE(bush, Tree), Tree.Link(ring));
    forest := NEW(Forest, trees := ARRAY [1 .. 2] OF Tree{tree, Tree.Fork(tree, Tree.Empty)}, bush := bush);
    custom := NEW(Custom, color := Color.Blue, name := "custom", node := ring);
    table := NEW(TextRefTbl.Default).init();
  BEGIN
    ring.next.next := ring;
    grid[1, 0, 1].node := ring;
    custom.any := NEW(Usual, any := custom);
    EVAL table.put("key", NEW(RefSeq.T).fromArray(Values{"text", NIL}));
    RETURN Copy(Values{
             NIL, "text", ring, grid, forest, custom, table,
             NEW(Scalars, small := -3, count := 300, long := 5000000000L, digits := Digits{0, 9}, real := 1.5),
             NEW(Packed, color := Color.Blue, small := -2, digits := Digits{3}),
             NEW(Guarded, changed := NEW(Thread.Condition), node := ring),
             NEW(Colors, 9), NEW(Grid, Vast, Vast, 0), NEW(Nothings, Vast, 1), NEW(EmptySets),
             RefList.List2(ring, forest),
             Copy(Values{ring, custom, NIL, NIL, NIL, NIL, NIL, NIL, ring})})
  END All;

PROCEDURE Copy (READONLY values: ARRAY OF REFANY): Refs =
  VAR refs := NEW(Refs, NUMBER(values));
  BEGIN
    refs^ := values;
    RETURN refs
  END Copy;

PROCEDURE WriteCustom (<* UNUSED *> special: Pickle2.Special; ref: REFANY; writer: Pickle2.Writer)
  RAISES {Pickle2.Error, Wr.Failure, Thread.Alerted} =
  VAR custom: Custom := ref;
  BEGIN
    PickleStubs.OutInteger(writer, ORD(custom.color));
    PickleStubs.OutText(writer, custom.name);
    PickleStubs.OutRef(writer, custom.node);
    writer.write(custom.any)
  END WriteCustom;

PROCEDURE ReadCustom (<* UNUSED *> special: Pickle2.Special; reader: Pickle2.Reader; id: Pickle2.RefID): REFANY
  RAISES {Pickle2.Error, Rd.EndOfFile, Rd.Failure, Thread.Alerted} =
  VAR custom := NEW(Custom);
  BEGIN
    reader.noteRef(custom, id);
    custom.color := VAL(PickleStubs.InCardinal(reader, ORD(LAST(Color))), Color);
    custom.name := PickleStubs.InText(reader);
    custom.node := PickleStubs.InRef(reader, TYPECODE(Node));
    custom.any := reader.read();
    RETURN custom
  END ReadCustom;

BEGIN
  Pickle2.RegisterSpecial(NEW(Pickle2.Special, sc := TYPECODE(Custom), write := WriteCustom, read := ReadCustom));
  Pickle2.RegisterSpecial(NEW(Pickle2.Special, sc := TYPECODE(Usual)))
END Samples.
