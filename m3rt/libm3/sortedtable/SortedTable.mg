GENERIC MODULE SortedTable (Key, Value, Tbl);
(* An AVL tree whose nodes are also a doubly linked list in key order, which
   is what iterators follow. Entries never move between nodes. *)

TYPE
  Side = {Low, High};

  Node = REF RECORD
    child    : ARRAY Side OF Node;
    key      : Key.T;
    value    : Value.T;
    neighbour: ARRAY Side OF Node;
    height   : [0 .. 255] := 1;
  END;

  Public = T OBJECT
           METHODS
             init       (): Default;
             keyCompare (READONLY k1, k2: Key.T): [-1 .. 1];
           END;

CONST
  Opposite = ARRAY Side OF Side{Side.High, Side.Low};
  HighIf = ARRAY BOOLEAN OF Side{Side.Low, Side.High};

REVEAL
  Default = Public BRANDED DefaultBrand OBJECT
    root : Node     := NIL;
    count: CARDINAL := 0;
  OVERRIDES
    init           := Init;
    get            := Get;
    put            := Put;
    delete         := Delete;
    size           := Size;
    iterate        := Iterate;
    iterateOrdered := IterateOrdered;
    keyCompare     := KeyCompare;
  END;

PROCEDURE Init (table: Default): Default =
  BEGIN
    table.root := NIL;
    table.count := 0;
    RETURN table
  END Init;

PROCEDURE KeyCompare (<* UNUSED *> table: Default; READONLY k1, k2: Key.T): [-1 .. 1] =
  BEGIN
    RETURN Key.Compare(k1, k2)
  END KeyCompare;

PROCEDURE Size (table: Default): CARDINAL =
  BEGIN
    RETURN table.count
  END Size;

PROCEDURE Get (table: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR node := table.root;
  BEGIN
    WHILE node # NIL DO
      WITH order = table.keyCompare(k, node.key) DO
        IF order = 0 THEN v := node.value; RETURN TRUE END;
        node := node.child[HighIf[order > 0]]
      END
    END;
    RETURN FALSE
  END Get;

PROCEDURE Put (table: Default; READONLY k: Key.T; READONLY v: Value.T): BOOLEAN =
  VAR before := table.count;

  PROCEDURE Insert (VAR tree: Node; parent: Node; side: Side): BOOLEAN =
    (* "tree" is on that side of "parent". Return whether it grew taller. *)
    BEGIN
      IF tree = NIL THEN
        tree := NEW(Node, key := k, value := v);
        IF parent # NIL THEN
          Join(tree, side, parent.neighbour[side]);
          Join(parent, side, tree)
        END;
        INC(table.count);
        RETURN TRUE
      END;
      WITH order = table.keyCompare(k, tree.key), next = HighIf[order > 0] DO
        IF order = 0 THEN tree.value := v; RETURN FALSE END;
        RETURN Insert(tree.child[next], tree, next) AND Rebalance(tree)
      END
    END Insert;

  BEGIN
    EVAL Insert(table.root, NIL, Side.Low);
    RETURN table.count = before
  END Put;

PROCEDURE Delete (table: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR before := table.count;

  PROCEDURE Remove (VAR tree: Node): BOOLEAN =
    (* Return whether "tree" became shorter. *)
    BEGIN
      IF tree = NIL THEN RETURN FALSE END;
      WITH order = table.keyCompare(k, tree.key) DO
        IF order # 0 THEN RETURN Remove(tree.child[HighIf[order > 0]]) AND Rebalance(tree) END
      END;
      v := tree.value;
      DEC(table.count);
      RETURN RemoveRoot(tree)
    END Remove;

  BEGIN
    EVAL Remove(table.root);
    RETURN table.count # before
  END Delete;

(*------------------------------------------------------------- trees ---*)

(* The procedures that return a BOOLEAN tell whether the height changed. *)

PROCEDURE Join (node: Node; side: Side; neighbour: Node) =
  BEGIN
    IF node # NIL THEN node.neighbour[side] := neighbour END;
    IF neighbour # NIL THEN neighbour.neighbour[Opposite[side]] := node END
  END Join;

PROCEDURE RemoveRoot (VAR tree: Node): BOOLEAN =
  VAR successor := tree.neighbour[Side.High]; shorter: BOOLEAN;
  BEGIN
    Join(tree.neighbour[Side.Low], Side.High, successor);
    IF tree.child[Side.High] = NIL THEN
      tree := tree.child[Side.Low];
      RETURN TRUE
    END;
    shorter := DetachLowest(tree.child[Side.High]);
    successor.child := tree.child;
    successor.height := tree.height;
    tree := successor;
    RETURN shorter AND Rebalance(tree)
  END RemoveRoot;

PROCEDURE DetachLowest (VAR tree: Node): BOOLEAN =
  BEGIN
    IF tree.child[Side.Low] # NIL THEN
      RETURN DetachLowest(tree.child[Side.Low]) AND Rebalance(tree)
    END;
    tree := tree.child[Side.High];
    RETURN TRUE
  END DetachLowest;

PROCEDURE Height (tree: Node): INTEGER =
  BEGIN
    IF tree = NIL THEN RETURN 0 ELSE RETURN tree.height END
  END Height;

PROCEDURE Lean (tree: Node; side: Side): INTEGER =
  BEGIN
    RETURN Height(tree.child[side]) - Height(tree.child[Opposite[side]])
  END Lean;

PROCEDURE Remeasure (tree: Node) =
  BEGIN
    tree.height := 1 + MAX(Height(tree.child[Side.Low]), Height(tree.child[Side.High]))
  END Remeasure;

PROCEDURE Lift (VAR tree: Node; side: Side) =
  (* Rotate the child on that side up to the root. *)
  VAR child := tree.child[side];
  BEGIN
    tree.child[side] := child.child[Opposite[side]];
    child.child[Opposite[side]] := tree;
    Remeasure(tree);
    Remeasure(child);
    tree := child
  END Lift;

PROCEDURE Rebalance (VAR tree: Node): BOOLEAN =
  VAR height := tree.height; lean := Lean(tree, Side.High); heavy := HighIf[lean > 0];
  BEGIN
    IF ABS(lean) <= 1 THEN
      Remeasure(tree)
    ELSE
      IF Lean(tree.child[heavy], heavy) < 0 THEN Lift(tree.child[heavy], Opposite[heavy]) END;
      Lift(tree, heavy)
    END;
    RETURN tree.height # height
  END Rebalance;

(*--------------------------------------------------------- iterators ---*)

TYPE
  DefaultIterator = Iterator OBJECT
    table   : Default;
    toward  : Side;
    coming  : Node;
    finished: BOOLEAN;
  OVERRIDES
    init := Restart;
    next := Next;
    seek := Seek;
  END;

PROCEDURE Iterate (table: Default): Tbl.Iterator =
  BEGIN
    RETURN IterateOrdered(table, up := TRUE)
  END Iterate;

PROCEDURE IterateOrdered (table: Default; up: BOOLEAN): Iterator =
  BEGIN
    RETURN NEW(DefaultIterator, table := table, toward := HighIf[up]).init()
  END IterateOrdered;

PROCEDURE Restart (it: DefaultIterator): Tbl.Iterator =
  VAR node := it.table.root;
  BEGIN
    it.coming := NIL;
    it.finished := FALSE;
    WHILE node # NIL DO
      it.coming := node;
      node := node.child[Opposite[it.toward]]
    END;
    RETURN it
  END Restart;

PROCEDURE Next (it: DefaultIterator; VAR k: Key.T; VAR v: Value.T): BOOLEAN =
  BEGIN
    <* ASSERT NOT it.finished WITH "the table's iterator is already finished" *>
    it.finished := it.coming = NIL;
    IF it.finished THEN RETURN FALSE END;
    k := it.coming.key;
    v := it.coming.value;
    it.coming := it.coming.neighbour[it.toward];
    RETURN TRUE
  END Next;

PROCEDURE Seek (it: DefaultIterator; READONLY key: Key.T) =
  VAR node := it.table.root;
  BEGIN
    <* ASSERT NOT it.finished WITH "the table's iterator is already finished" *>
    it.coming := NIL;
    WHILE node # NIL DO
      WITH order = it.table.keyCompare(key, node.key), side = HighIf[order > 0] DO
        IF order = 0 THEN it.coming := node; RETURN END;
        IF side # it.toward THEN it.coming := node END;
        node := node.child[side]
      END
    END
  END Seek;

BEGIN
END SortedTable.
