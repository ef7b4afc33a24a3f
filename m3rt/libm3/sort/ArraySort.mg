GENERIC MODULE ArraySort (Elem);
(* Musser's introsort: quicksort, which hands short parts to insertion sort,
   and parts that keep splitting badly to heapsort. *)

CONST
  MaxInsertion = 12;
  MinNinther = 128; (* from this length on, the pivot is chosen among nine *)

PROCEDURE Sort (VAR a: ARRAY OF Elem.T; cmp := Elem.Compare) =
  VAR splits := 0; length := NUMBER(a);
  BEGIN
    WHILE length > 1 DO
      INC(splits, 2);
      length := length DIV 2
    END;
    QuickSort(a, splits, cmp)
  END Sort;

PROCEDURE QuickSort (VAR a: ARRAY OF Elem.T; splits: CARDINAL; cmp := Elem.Compare) =
  BEGIN
    IF NUMBER(a) <= MaxInsertion THEN
      InsertionSort(a, cmp)
    ELSIF splits = 0 THEN
      HeapSort(a, cmp)
    ELSE
      Swap(a[0], a[ChoosePivot(a, cmp)]);
      WITH middle = Partition(a, cmp) DO
        QuickSort(SUBARRAY(a, 0, middle), splits - 1, cmp);
        QuickSort(SUBARRAY(a, middle + 1, LAST(a) - middle), splits - 1, cmp)
      END
    END
  END QuickSort;

PROCEDURE ChoosePivot (VAR a: ARRAY OF Elem.T; cmp := Elem.Compare): INTEGER =
  PROCEDURE Median (i, j, k: INTEGER): INTEGER =
    VAR rising := cmp(a[i], a[j]) < 0;
    BEGIN
      IF rising = (cmp(a[j], a[k]) < 0) THEN RETURN j END;
      IF rising = (cmp(a[i], a[k]) < 0) THEN RETURN k ELSE RETURN i END
    END Median;

  VAR step := LAST(a) DIV 8;
  BEGIN
    IF NUMBER(a) < MinNinther THEN RETURN Median(1, NUMBER(a) DIV 2, LAST(a)) END;
    RETURN Median(Median(0, step, 2 * step), Median(3 * step, 4 * step, 5 * step),
                  Median(6 * step, 7 * step, 8 * step))
  END ChoosePivot;

PROCEDURE Partition (VAR a: ARRAY OF Elem.T; cmp := Elem.Compare): INTEGER =
  (* Move "a[0]" to its final place, which is returned. Both scans stop at
     equal elements, so that many of those still split evenly. *)
  VAR low := 1; high := LAST(a);
  BEGIN
    LOOP
      WHILE low <= high AND cmp(a[low], a[0]) < 0 DO INC(low) END;
      WHILE low <= high AND cmp(a[high], a[0]) > 0 DO DEC(high) END;
      IF low >= high THEN EXIT END;
      Swap(a[low], a[high]);
      INC(low);
      DEC(high)
    END;
    Swap(a[0], a[high]);
    RETURN high
  END Partition;

PROCEDURE InsertionSort (VAR a: ARRAY OF Elem.T; cmp := Elem.Compare) =
  BEGIN
    FOR i := 1 TO LAST(a) DO
      VAR moving := a[i]; hole := i;
      BEGIN
        WHILE hole > 0 AND cmp(a[hole - 1], moving) > 0 DO
          a[hole] := a[hole - 1];
          DEC(hole)
        END;
        a[hole] := moving
      END
    END
  END InsertionSort;

PROCEDURE HeapSort (VAR a: ARRAY OF Elem.T; cmp := Elem.Compare) =
  PROCEDURE Sink (parent, last: INTEGER) =
    VAR child := 2 * parent + 1;
    BEGIN
      WHILE child <= last DO
        IF child < last AND cmp(a[child], a[child + 1]) < 0 THEN INC(child) END;
        IF cmp(a[parent], a[child]) >= 0 THEN RETURN END;
        Swap(a[parent], a[child]);
        parent := child;
        child := 2 * parent + 1
      END
    END Sink;

  BEGIN
    FOR parent := NUMBER(a) DIV 2 - 1 TO 0 BY -1 DO Sink(parent, LAST(a)) END;
    FOR last := LAST(a) TO 1 BY -1 DO
      Swap(a[0], a[last]);
      Sink(0, last - 1)
    END
  END HeapSort;

PROCEDURE Swap (VAR x, y: Elem.T) =
  VAR saved := x;
  BEGIN
    x := y;
    y := saved
  END Swap;

BEGIN
END ArraySort.
