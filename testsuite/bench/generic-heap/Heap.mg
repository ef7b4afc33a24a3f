GENERIC MODULE Heap(Element);

TYPE Items = REF ARRAY OF Element.T;

REVEAL T = BRANDED REF RECORD count: CARDINAL := 0; items: Items END;

PROCEDURE New (): T =
  BEGIN
    RETURN NEW(T, items := NEW(Items, 16))
  END New;

PROCEDURE IsEmpty (heap: T): BOOLEAN =
  BEGIN
    RETURN heap.count = 0
  END IsEmpty;

PROCEDURE Add (heap: T; READONLY element: Element.T) =
  VAR hole := heap.count;
  BEGIN
    IF heap.count = NUMBER(heap.items^) THEN
      WITH larger = NEW(Items, 2 * heap.count) DO
        SUBARRAY(larger^, 0, heap.count) := heap.items^;
        heap.items := larger
      END
    END;
    INC(heap.count);
    WHILE hole > 0 AND Element.Less(element, heap.items[(hole - 1) DIV 2]) DO
      heap.items[hole] := heap.items[(hole - 1) DIV 2];
      hole := (hole - 1) DIV 2
    END;
    heap.items[hole] := element
  END Add;

PROCEDURE TakeLeast (heap: T): Element.T =
  VAR least := heap.items[0]; last := heap.items[heap.count - 1]; hole := 0; child := 1;
  BEGIN
    DEC(heap.count);
    WHILE child < heap.count DO
      IF child + 1 < heap.count AND Element.Less(heap.items[child + 1], heap.items[child]) THEN INC(child) END;
      IF NOT Element.Less(heap.items[child], last) THEN EXIT END;
      heap.items[hole] := heap.items[child];
      hole := child;
      child := 2 * hole + 1
    END;
    heap.items[hole] := last;
    RETURN least
  END TakeLeast;

BEGIN
END Heap.
