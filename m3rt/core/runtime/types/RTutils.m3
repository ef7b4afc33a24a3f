UNSAFE MODULE RTutils;

IMPORT RTCollectorRep, RTIO, RTRegion, RTType;

TYPE
  Row = RECORD typecode, objects, bytes: INTEGER END;
  Table = REF ARRAY OF Row;

VAR
  mutex := NEW(MUTEX); (* guards the next two, which are indexed by typecode *)
  previous, current: Table;

PROCEDURE Heap (suppressZeros := FALSE; presentation := HeapPresentation.ByTypecode;
                byTypeHierarchy := FALSE; window := LAST(INTEGER)) =
  BEGIN
    LOCK mutex DO current := NIL END;
    NewHeap(suppressZeros, presentation, byTypeHierarchy, window)
  END Heap;

PROCEDURE NewHeap (suppressZeros := TRUE; presentation := HeapPresentation.ByTypecode;
                   byTypeHierarchy := FALSE; window := LAST(INTEGER)) =
  VAR change := NewTable();
  BEGIN
    LOCK mutex DO
      previous := current;
      IF previous = NIL THEN previous := NewTable() END;
      current := NewTable();
      RTCollectorRep.Census(Count);
      FOR tc := 0 TO LAST(change^) DO
        change[tc].objects := current[tc].objects - previous[tc].objects;
        change[tc].bytes := current[tc].bytes - previous[tc].bytes
      END;
      Print(change^, suppressZeros, presentation, window);
      IF byTypeHierarchy THEN
        RTIO.PutText("With subtypes:\n");
        AddSubtypes(change^);
        Print(change^, suppressZeros, presentation, window)
      END;
      RTIO.Flush()
    END
  END NewHeap;

PROCEDURE NewTable (): Table =
  VAR table := NEW(Table, RTType.MaxTypecode() + 1);
  BEGIN
    FOR tc := 0 TO LAST(table^) DO table[tc] := Row{tc, 0, 0} END;
    RETURN table
  END NewTable;

PROCEDURE Count (referent: ADDRESS) =
  BEGIN
    WITH row = current[RTRegion.TypeOf(referent).typecode] DO
      INC(row.objects);
      INC(row.bytes, RTRegion.SizeOf(referent))
    END
  END Count;

(* A subtype's code is below its supertype's. *)
PROCEDURE AddSubtypes (VAR rows: ARRAY OF Row) =
  BEGIN
    FOR tc := 0 TO LAST(rows) DO
      WITH parent = RTType.Supertype(tc) DO
        IF parent # RTType.NoSuchType THEN
          INC(rows[parent].objects, rows[tc].objects);
          INC(rows[parent].bytes, rows[tc].bytes)
        END
      END
    END
  END AddSubtypes;

PROCEDURE Print (rows: ARRAY OF Row; suppressZeros: BOOLEAN; order: HeapPresentation;
                 window: INTEGER) =
  BEGIN
    Sort(rows, order);
    RTIO.PutText("  code     objects         bytes  type\n");
    FOR i := 0 TO LAST(rows) DO
      IF window > 0 AND NOT (suppressZeros AND rows[i].objects = 0 AND rows[i].bytes = 0) THEN
        RTIO.PutInt(rows[i].typecode, 6);
        RTIO.PutInt(rows[i].objects, 12);
        RTIO.PutInt(rows[i].bytes, 14);
        RTIO.PutText("  ");
        RTIO.PutString(RTType.Get(rows[i].typecode).name);
        RTIO.PutChar('\n');
        DEC(window)
      END
    END
  END Print;

(* By insertion, since most rows are zeros and stay where they are. *)
PROCEDURE Sort (VAR rows: ARRAY OF Row; order: HeapPresentation) =
  PROCEDURE Weight (READONLY row: Row): INTEGER =
    BEGIN
      CASE order OF
      | HeapPresentation.ByTypecode => RETURN -row.typecode
      | HeapPresentation.ByNumber => RETURN row.objects
      | HeapPresentation.ByByteCount => RETURN row.bytes
      END
    END Weight;
  BEGIN
    FOR i := 1 TO LAST(rows) DO
      VAR row := rows[i]; j := i;
      BEGIN
        WHILE j > 0 AND Weight(rows[j - 1]) < Weight(row) DO rows[j] := rows[j - 1]; DEC(j) END;
        rows[j] := row
      END
    END
  END Sort;

BEGIN
END RTutils.
