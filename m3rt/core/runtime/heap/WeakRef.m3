UNSAFE MODULE WeakRef;
(* A weak reference is the index of an entry in an untraced table, and the
   generation that the entry had then. Freeing an entry ends its generation. *)

IMPORT Cstdlib, RTCollectorRep, RTMark, RTMutator, RTNative, RTSync, RuntimeError, Thread;

TYPE
  Number = RTSync.Cell;
  Handle = RECORD index, generation: Number END;

  State = {Free, Alive, Dying (* its clean-up is due *)};
  Entry = RECORD
    target    : ADDRESS;
    cleanUp   : CleanUpProc;
    next      : Number; (* in the free or the dying list *)
    generation: Number;
    state     : State;
  END;

CONST
  None = 0; (* Entry 0 is never used, so a zeroed "T" is dead. *)
  MaxEntries = MIN(LAST(Number), LAST(INTEGER) DIV BITSIZE(Entry));

VAR (* guarded by the heap lock *)
  table: UNTRACED REF ARRAY [0 .. MaxEntries - 1] OF Entry;
  used, capacity: INTEGER;
  free, dying: Number;
  haveCleaner: BOOLEAN;

VAR deaths: RTSync.Cell; (* changes when the dying list grows *)

PROCEDURE FromRef (r: REFANY; p: CleanUpProc := NIL): T =
  VAR handle: Handle; needCleaner := FALSE; cleanUp: CleanUpProc;
  BEGIN
    <*ASSERT r # NIL WITH "a weak reference to NIL"*>
    cleanUp := p; (* This fails for a local procedure, so it comes before the lock. *)
    EVAL RTMutator.Current();
    RTMutator.LockHeap();
    RTCollectorRep.afterMarking := FindDeaths;
    handle.index := TakeEntry();
    IF handle.index # None THEN
      WITH entry = table[handle.index] DO
        entry := Entry{LOOPHOLE(r, ADDRESS), cleanUp, None, entry.generation, State.Alive};
        handle.generation := entry.generation
      END;
      needCleaner := cleanUp # NIL AND NOT haveCleaner;
      haveCleaner := haveCleaner OR needCleaner
    END;
    RTMutator.UnlockHeap();
    IF handle.index = None THEN RuntimeError.Raise(RuntimeError.T.OutOfMemory) END;
    IF needCleaner THEN EVAL Thread.Fork(NEW(Thread.Closure, apply := RunCleanUps)) END;
    RETURN LOOPHOLE(handle, T)
  END FromRef;

PROCEDURE ToRef (w: T): REFANY =
  VAR handle := LOOPHOLE(w, Handle); result: REFANY := NIL;
  BEGIN
    EVAL RTMutator.Current();
    RTMutator.LockHeap();
    IF None < handle.index AND handle.index <= used THEN
      WITH entry = table[handle.index] DO
        IF entry.state = State.Alive AND entry.generation = handle.generation THEN
          result := LOOPHOLE(entry.target, REFANY)
        END
      END
    END;
    RTMutator.UnlockHeap();
    RETURN result
  END ToRef;

(*--------------------------------------------------------- the table ---*)

(* "None" if there is no memory. *)
PROCEDURE TakeEntry (): Number =
  VAR index := free;
  BEGIN
    (* Dead entries are found only by collecting, so they count as allocation. *)
    RTCollectorRep.Charge(BYTESIZE(Entry));
    IF index # None THEN free := table[index].next; RETURN index END;
    IF used + 1 >= capacity AND NOT Grow() THEN RETURN None END;
    INC(used);
    table[used].generation := 0;
    RETURN used
  END TakeEntry;

PROCEDURE Grow (): BOOLEAN =
  VAR wanted := MAX(64, 2 * capacity); moved: ADDRESS := NIL;
  BEGIN
    IF wanted <= MaxEntries THEN moved := Cstdlib.realloc(table, wanted * BYTESIZE(Entry)) END;
    IF moved # NIL THEN table := moved; capacity := wanted END;
    RETURN moved # NIL
  END Grow;

PROCEDURE FreeEntry (index: Number) =
  BEGIN
    WITH entry = table[index] DO
      entry.state := State.Free;
      (* One that has run out of generations is never used again. *)
      IF entry.generation < LAST(Number) THEN
        INC(entry.generation);
        entry.next := free;
        free := index
      END
    END
  END FreeEntry;

(*------------------------------------------------------------ deaths ---*)

(* The collector calls this with the world stopped. *)
PROCEDURE FindDeaths () =
  BEGIN
    MarkDying();
    FOR i := 1 TO used DO
      WITH entry = table[i] DO
        IF entry.state = State.Alive AND entry.cleanUp # NIL THEN RTMark.MarkOthers(entry.target) END
      END
    END;
    FOR i := 1 TO used DO
      WITH entry = table[i] DO
        IF entry.state # State.Alive OR RTMark.IsLive(entry.target) THEN
          (* no change *)
        ELSIF entry.cleanUp = NIL THEN
          FreeEntry(i)
        ELSE
          entry.state := State.Dying;
          entry.next := dying;
          dying := i
        END
      END
    END;
    MarkDying();
    IF dying # None THEN EVAL RTSync.Add(deaths, 1); RTSync.Wake(deaths) END
  END FindDeaths;

PROCEDURE MarkDying () =
  VAR index := dying;
  BEGIN
    WHILE index # None DO RTMark.Mark(table[index].target); index := table[index].next END
  END MarkDying;

PROCEDURE RunCleanUps (<*UNUSED*> self: Thread.Closure): REFANY =
  VAR seen: RTSync.Cell; mask: RTNative.SignalMask;
  BEGIN
    RTNative.HoldSignals(mask); (* A handler in a dormant thread would run during collections. *)
    LOOP
      seen := RTSync.Load(deaths);
      WHILE CleanUpOne(mask) DO END;
      RTSync.Sleep(deaths, seen)
    END
  END RunCleanUps;

PROCEDURE CleanUpOne (VAR mask: RTNative.SignalMask): BOOLEAN =
  VAR me := RTMutator.Current(); entry: Entry; index: Number;
  BEGIN
    RTMutator.LockHeap();
    index := dying;
    (* What is left on this stack must not keep the last object alive. *)
    me.dormant := index = None;
    IF index # None THEN
      entry := table[index];
      dying := entry.next;
      FreeEntry(index)
    END;
    RTMutator.UnlockHeap();
    IF index = None THEN RETURN FALSE END;
    RTNative.RestoreSignals(mask);
    entry.cleanUp(LOOPHOLE(Handle{index, entry.generation}, T), LOOPHOLE(entry.target, REFANY));
    RTNative.HoldSignals(mask);
    RETURN TRUE
  END CleanUpOne;

BEGIN
END WeakRef.
