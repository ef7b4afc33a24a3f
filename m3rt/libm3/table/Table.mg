GENERIC MODULE Table (Key, Value);
(* Open addressing with linear probing, so that a lookup mostly waits for memory
   just once. A second array lists the slots in the order in which their keys
   arrived. Iterators follow it, which makes their order the same on every
   target, and keeps a copied table from filling up one end first.

   When that list is used up, or mostly vacant, both arrays are rebuilt. An
   iterator keeps those that it started with, and so is not disturbed. *)

IMPORT Word;

CONST
  HashBits = 31;
  MinSlotBits = 3;
  MaxHint = 16_1000000; (* an absurd hint should not exhaust memory *)

  Unused = 0; (* ends a search *)
  Vacant = -1; (* once in use; a search goes on *)

TYPE
  Hash = [0 .. 16_7FFFFFFF];
  Index = [Vacant .. 16_7FFFFFFF];

  Slot = RECORD
    hash   : Hash;
    arrival: Index := Unused; (* if positive, its place in the list *)
    key    : Key.T;
    value  : Value.T;
  END;

  Storage = RECORD
    slots      : REF ARRAY OF Slot;  (* a power of two, at least a quarter "Unused" *)
    arrivals   : REF ARRAY OF Index; (* from 1 on: a slot, or "Vacant" *)
    first, last: INTEGER;            (* the part of "arrivals" that can hold slots *)
  END;

  Public = T OBJECT
           METHODS
             init     (sizeHint: CARDINAL := 0): Default;
             keyEqual (READONLY k1, k2: Key.T): BOOLEAN;
             keyHash  (READONLY k: Key.T): Word.T;
           END;

REVEAL
  Default = Public BRANDED DefaultBrand OBJECT
    storage: Storage;
    count  : CARDINAL;
    hint   : CARDINAL;
  OVERRIDES
    init     := Init;
    get      := Get;
    put      := Put;
    delete   := Delete;
    size     := Size;
    iterate  := Iterate;
    keyEqual := KeyEqual;
    keyHash  := KeyHash;
  END;

PROCEDURE Init (table: Default; sizeHint: CARDINAL): Default =
  BEGIN
    table.count := 0;
    table.hint := MIN(sizeHint, MaxHint);
    table.storage := NewStorage(table.hint);
    RETURN table
  END Init;

PROCEDURE KeyEqual (<* UNUSED *> table: Default; READONLY k1, k2: Key.T): BOOLEAN =
  BEGIN
    RETURN Key.Equal(k1, k2)
  END KeyEqual;

PROCEDURE KeyHash (<* UNUSED *> table: Default; READONLY k: Key.T): Word.T =
  BEGIN
    RETURN Key.Hash(k)
  END KeyHash;

PROCEDURE Scramble (hash: Word.T): Hash =
  (* Let every bit affect all that are kept. One multiplication would not do, since
     some strides of keys would then crowd a few slots. *)
  CONST Golden = Word.Shift(16_9E3779B9, Word.Size - 32) + Word.Shift(16_7F4A7C15, Word.Size - 64);
  BEGIN
    hash := Word.Times(hash, Golden);
    hash := Word.Times(Word.Xor(hash, Word.RightShift(hash, Word.Size DIV 2)), Golden);
    RETURN Word.RightShift(hash, Word.Size - HashBits)
  END Scramble;

PROCEDURE Find (table: Default; READONLY k: Key.T; hash: Hash): INTEGER =
  (* The slot of "k", or -1. *)
  VAR slots := table.storage.slots; i := Word.And(hash, LAST(slots^));
  BEGIN
    LOOP
      WITH slot = slots[i] DO
        IF slot.arrival = Unused THEN RETURN -1 END;
        IF slot.hash = hash AND slot.arrival # Vacant AND table.keyEqual(k, slot.key) THEN RETURN i END
      END;
      i := Word.And(i + 1, LAST(slots^))
    END
  END Find;

PROCEDURE NewStorage (room: CARDINAL): Storage =
  VAR size := Word.LeftShift(1, MinSlotBits);
  BEGIN
    WHILE size DIV 4 * 3 < room DO size := 2 * size END;
    RETURN Storage{NEW(REF ARRAY OF Slot, size), NEW(REF ARRAY OF Index, 1 + size DIV 4 * 3), 1, 0}
  END NewStorage;

PROCEDURE Add (VAR storage: Storage; hash: Hash; READONLY k: Key.T; READONLY v: Value.T) =
  VAR slots := storage.slots; i := Word.And(hash, LAST(slots^));
  BEGIN
    WHILE slots[i].arrival > Unused DO i := Word.And(i + 1, LAST(slots^)) END;
    INC(storage.last);
    storage.arrivals[storage.last] := i;
    slots[i] := Slot{hash, storage.last, k, v}
  END Add;

<*COLD*> PROCEDURE Rebuild (table: Default) =
  VAR old := table.storage; new := NewStorage(MAX(table.hint, table.count + table.count DIV 2 + 1));
  BEGIN
    FOR i := old.first TO old.last DO
      IF old.arrivals[i] # Vacant THEN
        WITH slot = old.slots[old.arrivals[i]] DO Add(new, slot.hash, slot.key, slot.value) END
      END
    END;
    table.storage := new
  END Rebuild;

PROCEDURE Get (table: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR i := Find(table, k, Scramble(table.keyHash(k)));
  BEGIN
    IF i < 0 THEN RETURN FALSE END;
    v := table.storage.slots[i].value;
    RETURN TRUE
  END Get;

PROCEDURE Put (table: Default; READONLY k: Key.T; READONLY v: Value.T): BOOLEAN =
  VAR hash := Scramble(table.keyHash(k)); i := Find(table, k, hash);
  BEGIN
    IF i >= 0 THEN
      table.storage.slots[i].value := v;
      RETURN TRUE
    END;
    IF table.storage.last = LAST(table.storage.arrivals^) THEN Rebuild(table) END;
    Add(table.storage, hash, k, v);
    INC(table.count);
    RETURN FALSE
  END Put;

PROCEDURE Delete (table: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR i := Find(table, k, Scramble(table.keyHash(k))); blank: Slot;
  BEGIN
    IF i < 0 THEN RETURN FALSE END;
    WITH storage = table.storage, slot = storage.slots[i] DO
      v := slot.value;
      storage.arrivals[slot.arrival] := Vacant;
      slot := blank; (* lets go of any references *)
      slot.arrival := Vacant;
      WHILE storage.first <= storage.last AND storage.arrivals[storage.first] = Vacant DO
        INC(storage.first)
      END;
      DEC(table.count);
      IF MAX(table.count, table.hint) < NUMBER(storage.slots^) DIV 32 THEN Rebuild(table) END
    END;
    RETURN TRUE
  END Delete;

PROCEDURE Size (table: Default): CARDINAL =
  BEGIN
    RETURN table.count
  END Size;

(*--------------------------------------------------------- iterators ---*)

TYPE
  DefaultIterator = Iterator OBJECT
    table   : Default;
    left    : Storage;
    finished: BOOLEAN;
  OVERRIDES
    init := Restart;
    next := Next;
  END;

PROCEDURE Iterate (table: Default): Iterator =
  BEGIN
    RETURN Restart(NEW(DefaultIterator, table := table))
  END Iterate;

PROCEDURE Restart (it: DefaultIterator): Iterator =
  BEGIN
    it.left := it.table.storage;
    it.finished := FALSE;
    RETURN it
  END Restart;

PROCEDURE Next (it: DefaultIterator; VAR k: Key.T; VAR v: Value.T): BOOLEAN =
  BEGIN
    <* ASSERT NOT it.finished WITH "the table's iterator is already finished" *>
    WITH left = it.left DO
      WHILE left.first <= left.last DO
        WITH i = left.arrivals[left.first] DO
          INC(left.first);
          IF i # Vacant THEN
            k := left.slots[i].key;
            v := left.slots[i].value;
            RETURN TRUE
          END
        END
      END
    END;
    it.finished := TRUE;
    RETURN FALSE
  END Next;

BEGIN
END Table.
