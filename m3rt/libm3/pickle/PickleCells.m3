UNSAFE MODULE PickleCells;

IMPORT IntRefTbl, PickleSlots, RefSeq;
FROM PickleFormat IMPORT Error;

REVEAL
  T = BRANDED "PickleCells.T" OBJECT
        cells     : RefSeq.T    := NIL; (* by number *)
        byIdentity: IntRefTbl.T := NIL; (* only for a writer *)
      END;

TYPE
  Cell = REF RECORD
               ref              : REFANY;
               type, tag, number: INTEGER;
               alias            : Cell     := NIL; (* the same "ref" as another type *)
               children         : Link     := NIL; (* the cells in its fields *)
               parents          : CARDINAL := 0;
             END;
  Link = REF RECORD cell: Cell; next: Link END;

PROCEDURE New (t: T; READONLY slot: PickleSlots.Slot; ref: REFANY): Cell =
  VAR cell := NEW(Cell, ref := ref, type := slot.type, tag := slot.tag, number := Count(t) + 1);
  BEGIN
    IF t.cells = NIL THEN t.cells := NEW(RefSeq.T).init() END;
    t.cells.addhi(cell);
    RETURN cell
  END New;

PROCEDURE Count (t: T): CARDINAL =
  BEGIN
    IF t.cells = NIL THEN RETURN 0 ELSE RETURN t.cells.size() END
  END Count;

PROCEDURE Meet (t: T; READONLY slot: PickleSlots.Slot): CARDINAL =
  VAR ref := PickleSlots.Get(slot); known: REFANY := NIL; cell: Cell;
  BEGIN
    IF t.byIdentity = NIL THEN t.byIdentity := NEW(IntRefTbl.Default).init() END;
    EVAL t.byIdentity.get(PickleSlots.Identity(ref), known);
    cell := known;
    WHILE cell # NIL AND cell.type # slot.type DO cell := cell.alias END;
    IF cell # NIL THEN RETURN cell.number END;
    cell := New(t, slot, ref);
    cell.alias := known;
    EVAL t.byIdentity.put(PickleSlots.Identity(ref), cell);
    RETURN 0
  END Meet;

PROCEDURE Add (t: T; READONLY slot: PickleSlots.Slot; ref: REFANY): CARDINAL =
  BEGIN
    RETURN New(t, slot, ref).number
  END Add;

PROCEDURE Store (t: T; READONLY slot: PickleSlots.Slot; number: CARDINAL) RAISES {Error} =
  VAR cell: Cell := NIL;
  BEGIN
    IF number <= Count(t) THEN cell := t.cells.get(number - 1) END;
    IF cell = NIL OR cell.type # slot.type OR cell.tag # slot.tag THEN
      RAISE Error("a union in the pickle has the wrong type for its place")
    END;
    PickleSlots.Set(slot, cell.ref);
    IF slot.ownerCell > 0 THEN
      WITH owner = NARROW(t.cells.get(slot.ownerCell - 1), Cell) DO
        owner.children := NEW(Link, cell := cell, next := owner.children)
      END;
      INC(cell.parents)
    END
  END Store;

PROCEDURE CheckFinite (t: T) RAISES {Error} =
  VAR orphans, child: Link := NIL; left := Count(t);
  BEGIN
    (* Take away cells without parents. What stays is on or below a cycle. *)
    FOR i := 0 TO Count(t) - 1 DO
      WITH cell = NARROW(t.cells.get(i), Cell) DO
        IF cell.parents = 0 THEN orphans := NEW(Link, cell := cell, next := orphans) END
      END
    END;
    WHILE orphans # NIL DO
      child := orphans.cell.children;
      orphans := orphans.next;
      DEC(left);
      WHILE child # NIL DO
        DEC(child.cell.parents);
        IF child.cell.parents = 0 THEN orphans := NEW(Link, cell := child.cell, next := orphans) END;
        child := child.next
      END
    END;
    IF left > 0 THEN RAISE Error("a union in the pickle contains itself") END
  END CheckFinite;

BEGIN
END PickleCells.
