GENERIC MODULE Table (Key, Value);
(* The entries lie in one array, in the order of their arrival, and are
   chained by index from an array of buckets. Deleting leaves a vacant entry.
   When the array is used up, or mostly vacant, its live entries are copied to
   a new one. An iterator keeps the array that it started with, and so is not
   disturbed by that. *)

IMPORT Word;

CONST
  None = 0; (* entry 0 is never used, so new buckets are empty *)
  Vacant = -1;
  MinBucketBits = 2;
  MaxHint = 16_1000000; (* an absurd hint should not exhaust memory *)

TYPE
  Entry = RECORD
    hash : Word.T;
    next : INTEGER; (* in the same bucket; or "None", or "Vacant" *)
    key  : Key.T;
    value: Value.T;
  END;
  Entries = REF ARRAY OF Entry;

  Public = T OBJECT
           METHODS
             init     (sizeHint: CARDINAL := 0): Default;
             keyEqual (READONLY k1, k2: Key.T): BOOLEAN;
             keyHash  (READONLY k: Key.T): Word.T;
           END;

REVEAL
  Default = Public BRANDED DefaultBrand OBJECT
    buckets: REF ARRAY OF INTEGER; (* a power of two, one for each entry *)
    shift  : [0 .. Word.Size - 1]; (* turns a hash into a bucket *)
    entries: Entries;
    first  : INTEGER;              (* all entries before it are vacant *)
    last   : INTEGER;              (* all entries after it are unused *)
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
    table.first := 1;
    table.last := 0;
    table.count := 0;
    table.hint := MIN(sizeHint, MaxHint);
    Rebuild(table);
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

PROCEDURE Scramble (hash: Word.T): Word.T =
  (* Let every bit affect the top ones. One multiplication would not do, since
     some strides of keys would then share a few buckets. *)
  CONST Golden = Word.Shift(16_9E3779B9, Word.Size - 32) + Word.Shift(16_7F4A7C15, Word.Size - 64);
  BEGIN
    hash := Word.Times(hash, Golden);
    RETURN Word.Times(Word.Xor(hash, Word.RightShift(hash, Word.Size DIV 2)), Golden)
  END Scramble;

PROCEDURE Find (table: Default; READONLY k: Key.T; hash: Word.T): INTEGER =
  VAR entries := table.entries; i := table.buckets[Word.RightShift(hash, table.shift)];
  BEGIN
    WHILE i # None DO
      WITH entry = entries[i] DO
        IF entry.hash = hash AND table.keyEqual(k, entry.key) THEN EXIT END;
        i := entry.next
      END
    END;
    RETURN i
  END Find;

PROCEDURE Append (table: Default; hash: Word.T; READONLY k: Key.T; READONLY v: Value.T) =
  BEGIN
    INC(table.last);
    WITH entry = table.entries[table.last],
         bucket = table.buckets[Word.RightShift(hash, table.shift)] DO
      entry.hash := hash;
      entry.next := bucket;
      entry.key := k;
      entry.value := v;
      bucket := table.last
    END
  END Append;

PROCEDURE Rebuild (table: Default) =
  VAR
    old := table.entries;
    first := table.first;
    last := table.last;
    wanted := MAX(table.hint, table.count + table.count DIV 2);
    bits := MinBucketBits;
  BEGIN
    WHILE Word.LeftShift(1, bits) <= wanted DO INC(bits) END;
    WITH entries = NEW(Entries, Word.LeftShift(1, bits) + 1) DO
      table.buckets := NEW(REF ARRAY OF INTEGER, LAST(entries^));
      table.entries := entries
    END;
    table.shift := Word.Size - bits;
    table.first := 1;
    table.last := 0;
    FOR i := first TO last DO
      WITH entry = old[i] DO
        IF entry.next # Vacant THEN Append(table, entry.hash, entry.key, entry.value) END
      END
    END
  END Rebuild;

PROCEDURE Get (table: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR i := Find(table, k, Scramble(table.keyHash(k)));
  BEGIN
    IF i = None THEN RETURN FALSE END;
    v := table.entries[i].value;
    RETURN TRUE
  END Get;

PROCEDURE Put (table: Default; READONLY k: Key.T; READONLY v: Value.T): BOOLEAN =
  VAR hash := Scramble(table.keyHash(k)); i := Find(table, k, hash);
  BEGIN
    IF i # None THEN
      table.entries[i].value := v;
      RETURN TRUE
    END;
    IF table.last = LAST(table.entries^) THEN Rebuild(table) END;
    Append(table, hash, k, v);
    INC(table.count);
    RETURN FALSE
  END Put;

PROCEDURE Delete (table: Default; READONLY k: Key.T; VAR v: Value.T): BOOLEAN =
  VAR i := Find(table, k, Scramble(table.keyHash(k))); entries := table.entries;
  BEGIN
    IF i = None THEN RETURN FALSE END;
    v := entries[i].value;
    Unlink(table, i);
    entries[i] := entries[None]; (* lets go of any references *)
    entries[i].next := Vacant;
    DEC(table.count);
    WHILE table.first <= table.last AND entries[table.first].next = Vacant DO INC(table.first) END;
    IF MAX(table.count, table.hint) < LAST(entries^) DIV 16 THEN Rebuild(table) END;
    RETURN TRUE
  END Delete;

PROCEDURE Unlink (table: Default; i: INTEGER) =
  VAR entries := table.entries; before: INTEGER;
  BEGIN
    WITH bucket = table.buckets[Word.RightShift(entries[i].hash, table.shift)] DO
      IF bucket = i THEN bucket := entries[i].next; RETURN END;
      before := bucket
    END;
    WHILE entries[before].next # i DO before := entries[before].next END;
    entries[before].next := entries[i].next
  END Unlink;

PROCEDURE Size (table: Default): CARDINAL =
  BEGIN
    RETURN table.count
  END Size;

(*--------------------------------------------------------- iterators ---*)

TYPE
  DefaultIterator = Iterator OBJECT
    table   : Default;
    entries : Entries; (* NIL once "next" has returned FALSE *)
    at, last: INTEGER;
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
    it.entries := it.table.entries;
    it.at := it.table.first;
    it.last := it.table.last;
    RETURN it
  END Restart;

PROCEDURE Next (it: DefaultIterator; VAR k: Key.T; VAR v: Value.T): BOOLEAN =
  BEGIN
    <* ASSERT it.entries # NIL WITH "the table's iterator is already finished" *>
    WHILE it.at <= it.last DO
      WITH entry = it.entries[it.at] DO
        INC(it.at);
        IF entry.next # Vacant THEN
          k := entry.key;
          v := entry.value;
          RETURN TRUE
        END
      END
    END;
    it.entries := NIL;
    RETURN FALSE
  END Next;

BEGIN
END Table.
