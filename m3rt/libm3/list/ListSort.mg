GENERIC MODULE ListSort (Elem);

PROCEDURE Sort (l: T; c := Elem.Compare): T =
  VAR copy, last: T := NIL;
  BEGIN
    WHILE l # NIL DO
      Attach(NEW(T, head := l.head, tail := NIL), copy, last);
      l := l.tail
    END;
    RETURN SortD(copy, c)
  END Sort;

PROCEDURE SortD (l: T; c := Elem.Compare): T =
  (* Merge sort by counting in binary: "runs[i]" is NIL, or a sorted list of
     "2^i" elements that all came before those of the lower runs. *)
  VAR runs: ARRAY [0 .. BITSIZE(INTEGER) - 1] OF T; run: T; rank: CARDINAL;
  BEGIN
    WHILE l # NIL DO
      run := l;
      l := l.tail;
      run.tail := NIL;
      rank := 0;
      WHILE runs[rank] # NIL DO
        run := Merge(runs[rank], run, c);
        runs[rank] := NIL;
        INC(rank)
      END;
      runs[rank] := run
    END;
    FOR i := 0 TO LAST(runs) DO
      IF runs[i] # NIL THEN l := Merge(runs[i], l, c) END
    END;
    RETURN l
  END SortD;

PROCEDURE Merge (earlier, later: T; c := Elem.Compare): T =
  VAR first, last: T := NIL;
  BEGIN
    WHILE earlier # NIL AND later # NIL DO
      IF c(earlier.head, later.head) <= 0 THEN
        Attach(earlier, first, last);
        earlier := earlier.tail
      ELSE
        Attach(later, first, last);
        later := later.tail
      END
    END;
    IF earlier # NIL THEN Attach(earlier, first, last) ELSE Attach(later, first, last) END;
    RETURN first
  END Merge;

PROCEDURE Attach (cells: T; VAR first, last: T) =
  BEGIN
    IF last = NIL THEN first := cells ELSE last.tail := cells END;
    last := cells
  END Attach;

BEGIN
END ListSort.
