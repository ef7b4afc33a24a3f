UNSAFE MODULE RTHandle;
(* A hash table of addresses, with linear probing. *)

IMPORT RTLock, Word;

CONST LeastSize = 16;

TYPE Entry = RECORD reference: REFANY := NIL; holds := 0 END;

VAR
  lock: RTLock.T;
  table: REF ARRAY OF Entry; (* NIL, or of a size that is a power of two, and at most half full *)
  count: INTEGER;

PROCEDURE Hold (reference: REFANY): T =
  BEGIN
    IF reference = NIL THEN RETURN NIL END;
    EVAL RTLock.Acquire(lock);
    TRY
      IF table = NIL OR 2 * count >= NUMBER(table^) THEN Resize() END;
      WITH entry = table[Find(LOOPHOLE(reference, T))] DO
        IF entry.holds = 0 THEN entry.reference := reference; INC(count) END;
        INC(entry.holds)
      END
    FINALLY
      EVAL RTLock.Release(lock)
    END;
    RETURN LOOPHOLE(reference, T)
  END Hold;

PROCEDURE Target (handle: T): REFANY =
  BEGIN
    Use(handle, releases := 0);
    RETURN LOOPHOLE(handle, REFANY)
  END Target;

PROCEDURE Release (handle: T) =
  BEGIN
    Use(handle, releases := 1)
  END Release;

PROCEDURE Use (handle: T; releases: [0 .. 1]) =
  BEGIN
    IF handle = NIL THEN RETURN END;
    EVAL RTLock.Acquire(lock);
    TRY
      <*ASSERT table # NIL AND table[Find(handle)].holds > 0
        WITH "this is no handle, or it has been released already"*>
      WITH index = Find(handle) DO
        DEC(table[index].holds, releases);
        IF table[index].holds = 0 THEN Remove(index) END
      END
    FINALLY
      EVAL RTLock.Release(lock)
    END
  END Use;

PROCEDURE Wrapped (index: INTEGER): CARDINAL =
  BEGIN
    RETURN Word.And(index, LAST(table^))
  END Wrapped;

PROCEDURE Home (handle: T): CARDINAL =
  VAR product := Word.Times(Word.RightShift(LOOPHOLE(handle, Word.T), 3), 16_5BD1E995);
  BEGIN
    RETURN Wrapped(Word.Xor(product, Word.RightShift(product, 16)))
  END Home;

(* The handle's entry, or the free one that it would take. *)
PROCEDURE Find (handle: T): CARDINAL =
  VAR index := Home(handle);
  BEGIN
    WHILE table[index].holds > 0 AND LOOPHOLE(table[index].reference, T) # handle DO
      index := Wrapped(index + 1)
    END;
    RETURN index
  END Find;

(* Later entries move up, so that no search stops short at the hole. *)
PROCEDURE Remove (hole: CARDINAL) =
  VAR next := Wrapped(hole + 1);
  BEGIN
    WHILE table[next].holds > 0 DO
      IF Wrapped(next - Home(LOOPHOLE(table[next].reference, T))) >= Wrapped(next - hole) THEN
        table[hole] := table[next];
        hole := next
      END;
      next := Wrapped(next + 1)
    END;
    table[hole] := Entry{};
    DEC(count);
    IF NUMBER(table^) > LeastSize * (count + 1) THEN Resize() END
  END Remove;

PROCEDURE Resize () =
  VAR old := table; size := LeastSize;
  BEGIN
    WHILE size < 4 * count DO size := 2 * size END;
    table := NEW(REF ARRAY OF Entry, size);
    IF old = NIL THEN RETURN END;
    FOR i := 0 TO LAST(old^) DO
      IF old[i].holds > 0 THEN table[Find(LOOPHOLE(old[i].reference, T))] := old[i] END
    END
  END Resize;

BEGIN
END RTHandle.
