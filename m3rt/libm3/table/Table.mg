GENERIC MODULE Table (Key, Value);
(* Open addressing with linear probing, so that a lookup mostly waits for memory
   just once. A second array lists the slots in the order in which their keys
   arrived. Iterators follow it, which makes their order the same on every
   target, and keeps a copied table from filling up one end first.

   One multiplication spreads a run of integer keys more evenly than chance
   would, so that they hardly ever collide. But some strides of keys crowd a few
   slots. A table that finds its searches long goes over to scrambling hashes.

   When the list is used up, or mostly vacant, both arrays are rebuilt. An
   iterator keeps those that it started with, and so is not disturbed. *)

IMPORT Long, Word;

CONST
  HashBits = 30; (* with 31, "Hash" would be CARDINAL on some targets, and pickles could not cross *)
  MinSlotBits = 3;
  MaxHint = 16_1000000; (* an absurd hint should not exhaust memory *)
  MaxMeanSteps = 4;     (* by chance, a full table has 1.5 *)

  Unused = 0; (* ends a search *)
  Vacant = -1; (* once in use; a search goes on *)

TYPE
  Hash = [0 .. Word.LeftShift(1, HashBits) - 1];
  Index = [Vacant .. LAST(Hash)];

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
    shift      : [0 .. HashBits];    (* from a hash to its first slot *)
    steps      : INTEGER;            (* how many slots all arrivals had to pass *)
    scrambles  : BOOLEAN;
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
    table.storage := NewStorage(table.hint, scrambles := FALSE);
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

PROCEDURE HashOf (table: Default; READONLY storage: Storage; READONLY k: Key.T): Hash =
  (* In 64 bits on every target, so that any can read a pickled table. *)
  CONST Golden = 16_9E3779B97F4A7C15L;
  VAR hash := Long.Times(VAL(table.keyHash(k), LONGINT), Golden);
  BEGIN
    IF storage.scrambles THEN hash := Long.Times(Long.Xor(hash, Long.RightShift(hash, 32)), Golden) END;
    RETURN VAL(Long.RightShift(hash, Long.Size - HashBits), INTEGER)
  END HashOf;

PROCEDURE Find (table: Default; READONLY k: Key.T; hash: Hash): INTEGER =
  (* The slot of "k", or -1. *)
  VAR slots := table.storage.slots; i := Word.RightShift(hash, table.storage.shift);
  BEGIN
    LOOP
      WITH slot = slots[i] DO
        IF slot.arrival = Unused THEN RETURN -1 END;
        IF slot.hash = hash AND slot.arrival # Vacant AND table.keyEqual(k, slot.key) THEN RETURN i END
      END;
      i := Word.And(i + 1, LAST(slots^))
    END
  END Find;

PROCEDURE NewStorage (room: CARDINAL; scrambles: BOOLEAN): Storage =
  VAR size := Word.LeftShift(1, MinSlotBits); shift := HashBits - MinSlotBits;
  BEGIN
    WHILE size DIV 4 * 3 < room DO size := 2 * size; DEC(shift) END;
    RETURN Storage{NEW(REF ARRAY OF Slot, size), NEW(REF ARRAY OF Index, 1 + size DIV 4 * 3),
                   first := 1, last := 0, shift := shift, steps := 0, scrambles := scrambles}
  END NewStorage;

PROCEDURE Add (VAR storage: Storage; hash: Hash; READONLY k: Key.T; READONLY v: Value.T) =
  VAR slots := storage.slots; i := Word.RightShift(hash, storage.shift);
  BEGIN
    WHILE slots[i].arrival > Unused DO i := Word.And(i + 1, LAST(slots^)); INC(storage.steps) END;
    INC(storage.last);
    storage.arrivals[storage.last] := i;
    slots[i] := Slot{hash, storage.last, k, v}
  END Add;

PROCEDURE IsCrowded (READONLY storage: Storage): BOOLEAN =
  BEGIN
    RETURN NOT storage.scrambles AND storage.steps DIV MaxMeanSteps > storage.last
  END IsCrowded;

<*COLD*> PROCEDURE Rebuild (table: Default) =
  VAR
    old := table.storage;
    new := NewStorage(MAX(table.hint, table.count + table.count DIV 2 + 1), old.scrambles OR IsCrowded(old));
    hash: Hash;
  BEGIN
    FOR i := old.first TO old.last DO
      IF old.arrivals[i] # Vacant THEN
        WITH slot = old.slots[old.arrivals[i]] DO
          IF new.scrambles = old.scrambles THEN hash := slot.hash ELSE hash := HashOf(table, new, slot.key) END;
          Add(new, hash, slot.key, slot.value)
        END
      END
    END;
    table.storage := new
  END Rebuild;

PROCEDURE Get (table: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR i := Find(table, k, HashOf(table, table.storage, k));
  BEGIN
    IF i < 0 THEN RETURN FALSE END;
    v := table.storage.slots[i].value;
    RETURN TRUE
  END Get;

PROCEDURE Put (table: Default; READONLY k: Key.T; READONLY v: Value.T): BOOLEAN =
  VAR hash := HashOf(table, table.storage, k); i := Find(table, k, hash);
  BEGIN
    IF i >= 0 THEN
      table.storage.slots[i].value := v;
      RETURN TRUE
    END;
    IF table.storage.last = LAST(table.storage.arrivals^) OR IsCrowded(table.storage) THEN
      Rebuild(table);
      hash := HashOf(table, table.storage, k)
    END;
    Add(table.storage, hash, k, v);
    INC(table.count);
    RETURN FALSE
  END Put;

PROCEDURE Delete (table: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR i := Find(table, k, HashOf(table, table.storage, k)); blank: Slot;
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
