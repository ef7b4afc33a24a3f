UNSAFE MODULE Soundness;
(* This uses neither the pickle library nor the shapes that it reads, so it does
   not share their mistakes. *)

IMPORT Atom, Fmt, IntRefTbl, RefSeq, RTType, Scan, Text, Thread, Word;
FROM Samples IMPORT Color, Colors, Custom, Forest, Grid, Guarded, Leaf, Node, Packed, Refs, Scalars, Tree, Usual;

CONST MaxCells = 10000; (* Sharing can make a short pickle's union immense. *)

PROCEDURE Check (root: REFANY; maxDepth: CARDINAL) =
  VAR seen := NEW(IntRefTbl.Default).init(); pending := NEW(RefSeq.T).init(); cells := 0;

  PROCEDURE Reach (ref: REFANY; declared := RTType.NoSuchType) =
    BEGIN
      IF ref = NIL THEN RETURN END;
      <* ASSERT declared = RTType.NoSuchType OR RTType.IsSubtype(Opaque(TYPECODE(ref)), declared) *>
      IF NOT seen.put(LOOPHOLE(ref, INTEGER), ref) THEN pending.addhi(ref) END
    END Reach;

  PROCEDURE CheckTree (tree: Tree; depth: CARDINAL; isBush: BOOLEAN) =
    BEGIN
      <* ASSERT depth <= maxDepth *>
      INC(cells);
      IF cells > MaxCells THEN RETURN END;
      CASE tree OF
      | Tree.Empty => <* ASSERT NOT isBush *>
      | Tree.Tip(color) => CheckColor(color)
      | Tree.Fork(left, right) => CheckTree(left, depth + 1, isBush); CheckTree(right, depth + 1, isBush)
      | Tree.Link(any) => <* ASSERT NOT isBush *> Reach(any)
      END
    END CheckTree;

  PROCEDURE CheckGrid (grid: Grid) =
    BEGIN
      (* An empty array may have any length in its other dimensions. *)
      IF NUMBER(grid^) = 0 OR NUMBER(grid[0]) = 0 OR NUMBER(grid[0, 0]) = 0 THEN RETURN END;
      FOR i := 0 TO LAST(grid^) DO
        FOR j := 0 TO LAST(grid[i]) DO
          FOR k := 0 TO LAST(grid[i, j]) DO
            CheckColor(grid[i, j, k].color);
            Reach(grid[i, j, k].node, TYPECODE(Node))
          END
        END
      END
    END CheckGrid;

  BEGIN
    Reach(root);
    WHILE pending.size() > 0 DO
      TYPECASE pending.remhi() OF
      | TEXT (text) => EVAL Text.Hash(text)
      | Atom.T (atom) => <* ASSERT Atom.FromText(Atom.ToText(atom)) = atom *>
      | Scalars (scalars) => CheckScalars(scalars)
      | Packed (packed) => CheckPacked(packed)
      | Colors (colors) => FOR i := 0 TO LAST(colors^) DO CheckColor(colors[i]) END
      | Refs (refs) => FOR i := 0 TO LAST(refs^) DO Reach(refs[i]) END
      | Grid (grid) => CheckGrid(grid)
      | Node (node) =>
          IF ISTYPE(node, Leaf) THEN EVAL node.rank() END;
          Reach(node.next, TYPECODE(Node));
          Reach(node.name, TYPECODE(TEXT));
          Reach(node.atom, TYPECODE(Atom.T));
          Reach(node.any)
      | Guarded (guarded) =>
          LOCK guarded DO Reach(guarded.changed, TYPECODE(Thread.Condition)) END;
          Reach(guarded.node, TYPECODE(Node))
      | Thread.Condition (condition) => Thread.Broadcast(condition)
      | Forest (forest) =>
          FOR i := FIRST(forest.trees) TO LAST(forest.trees) DO CheckTree(forest.trees[i], 0, isBush := FALSE) END;
          CheckTree(COERCE(forest.bush, Tree), 0, isBush := TRUE)
      | Custom (custom) =>
          Reach(custom.name, TYPECODE(TEXT));
          Reach(custom.node, TYPECODE(Node));
          Reach(custom.any)
      | Usual (usual) => Reach(usual.any)
      ELSE
      END
    END
  END Check;

PROCEDURE CheckScalars (scalars: Scalars) =
  BEGIN
    CheckRange(ORD(scalars.flag), 0, 1);
    CheckColor(scalars.color);
    CheckRange(scalars.small, -3, 3);
    CheckRange(scalars.count, 0, LAST(CARDINAL));
    CheckRange(VAL(scalars.long DIV 5L, INTEGER), -1, 1000000000);
    CheckRange(LOOPHOLE(scalars.digits, BITS 16 FOR [0 .. 16_FFFF]), 0, Word.Shift(1, 10) - 1);
    <* ASSERT scalars.address = NIL AND scalars.action = NIL *>
  END CheckScalars;

PROCEDURE CheckPacked (packed: Packed) =
  BEGIN
    CheckColor(packed.color);
    CheckRange(packed.small, -3, 3);
    FOR i := FIRST(packed.colors) TO LAST(packed.colors) DO CheckColor(packed.colors[i]) END
  END CheckPacked;

PROCEDURE CheckColor (color: Color) =
  BEGIN
    CheckRange(ORD(color), 0, ORD(LAST(Color)))
  END CheckColor;

PROCEDURE CheckRange (value, first, last: INTEGER) =
  VAR held := Opaque(value);
  BEGIN
    <* ASSERT first <= held AND held <= last *>
  END CheckRange;

(* "value", by a way that the optimizer cannot follow. Otherwise it would trust
   the declared types, and drop the checks. *)
PROCEDURE Opaque (value: INTEGER): INTEGER =
  <* FATAL ANY *>
  BEGIN
    RETURN Scan.Int(Fmt.Int(value))
  END Opaque;

BEGIN
END Soundness.
