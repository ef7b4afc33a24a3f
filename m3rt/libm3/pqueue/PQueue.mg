GENERIC MODULE PQueue (Priority, PQ, Rep);

TYPE PublicElt = OBJECT priority: Priority.T END;

REVEAL
  Elt = PublicElt BRANDED EltBrand OBJECT
    slot: CARDINAL := 0; (* in the heap that held it last *)
  END;

  PQ.Default = Rep.DefaultPub BRANDED DefaultBrand OBJECT
  OVERRIDES
    init      := Init;
    fromArray := FromArray;
    insert    := Insert;
    delete    := Delete;
    size      := Size;
    min       := Min;
    deleteMin := DeleteMin;
    change    := Change;
    pCompare  := ComparePriorities;
  END;

PROCEDURE Init (queue: Default; sizeHint: CARDINAL): Default =
  BEGIN
    queue.heap := NEW(Rep.EltsArray, sizeHint + 1);
    queue.sz := 0;
    RETURN queue
  END Init;

PROCEDURE FromArray (queue: Default; READONLY e: ARRAY OF Elt): Default =
  BEGIN
    EVAL Init(queue, NUMBER(e));
    queue.sz := NUMBER(e);
    FOR slot := NUMBER(e) TO 1 BY -1 DO Sink(queue, e[slot - 1], slot) END;
    RETURN queue
  END FromArray;

PROCEDURE ComparePriorities (<* UNUSED *> queue: Default; READONLY p1, p2: Priority.T): [-1 .. 1] =
  BEGIN
    RETURN Priority.Compare(p1, p2)
  END ComparePriorities;

PROCEDURE Size (queue: Default): CARDINAL =
  BEGIN
    RETURN queue.sz
  END Size;

PROCEDURE Min (queue: Default): Elt RAISES {Empty} =
  BEGIN
    IF queue.sz = 0 THEN RAISE Empty END;
    RETURN queue.heap[1]
  END Min;

PROCEDURE Insert (queue: Default; READONLY elt: Elt) =
  VAR old := queue.heap;
  BEGIN
    IF queue.sz = LAST(old^) THEN
      queue.heap := NEW(Rep.EltsArray, 2 * NUMBER(old^));
      SUBARRAY(queue.heap^, 0, NUMBER(old^)) := old^
    END;
    INC(queue.sz);
    Rise(queue, elt, queue.sz)
  END Insert;

PROCEDURE DeleteMin (queue: Default): Elt RAISES {Empty} =
  VAR least := Min(queue);
  BEGIN
    Vacate(queue, 1);
    RETURN least
  END DeleteMin;

PROCEDURE Delete (queue: Default; elt: Elt) RAISES {NotInQueue} =
  BEGIN
    Vacate(queue, SlotOf(queue, elt))
  END Delete;

PROCEDURE Change (queue: Default; elt: Elt; newP: Priority.T) RAISES {NotInQueue} =
  VAR slot := SlotOf(queue, elt);
  BEGIN
    elt.priority := newP;
    Settle(queue, elt, slot)
  END Change;

PROCEDURE SlotOf (queue: Default; elt: Elt): CARDINAL RAISES {NotInQueue} =
  BEGIN
    IF elt.slot > queue.sz OR queue.heap[elt.slot] # elt THEN RAISE NotInQueue END;
    RETURN elt.slot
  END SlotOf;

PROCEDURE Vacate (queue: Default; slot: CARDINAL) =
  VAR last := queue.heap[queue.sz];
  BEGIN
    queue.heap[queue.sz] := NIL;
    DEC(queue.sz);
    IF slot <= queue.sz THEN Settle(queue, last, slot) END
  END Vacate;

(* The next three put "elt" where it belongs, given that "slot" is free. *)

PROCEDURE Settle (queue: Default; elt: Elt; slot: CARDINAL) =
  BEGIN
    Rise(queue, elt, slot);
    IF elt.slot = slot THEN Sink(queue, elt, slot) END
  END Settle;

PROCEDURE Rise (queue: Default; elt: Elt; slot: CARDINAL) =
  BEGIN
    WHILE slot > 1 AND Precedes(queue, elt, queue.heap[slot DIV 2]) DO
      Place(queue, queue.heap[slot DIV 2], slot);
      slot := slot DIV 2
    END;
    Place(queue, elt, slot)
  END Rise;

PROCEDURE Sink (queue: Default; elt: Elt; slot: CARDINAL) =
  VAR heap := queue.heap; child := 2 * slot;
  BEGIN
    WHILE child <= queue.sz DO
      IF child < queue.sz AND Precedes(queue, heap[child + 1], heap[child]) THEN INC(child) END;
      IF NOT Precedes(queue, heap[child], elt) THEN EXIT END;
      Place(queue, heap[child], slot);
      slot := child;
      child := 2 * slot
    END;
    Place(queue, elt, slot)
  END Sink;

PROCEDURE Precedes (queue: Default; a, b: Elt): BOOLEAN =
  BEGIN
    RETURN queue.pCompare(a.priority, b.priority) < 0
  END Precedes;

PROCEDURE Place (queue: Default; elt: Elt; slot: CARDINAL) =
  BEGIN
    queue.heap[slot] := elt;
    elt.slot := slot
  END Place;

BEGIN
END PQueue.
