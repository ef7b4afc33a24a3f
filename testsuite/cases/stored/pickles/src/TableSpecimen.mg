GENERIC MODULE TableSpecimen (Key, Value, Sorted, Tbl);

IMPORT Samples, Specimen, Word;

TYPE
  Indices = SET OF Samples.Index;
  OwnHash = Tbl.Default OBJECT OVERRIDES keyHash := KeyHash END;
  OwnOrder = Sorted.Default OBJECT OVERRIDES keyCompare := KeyCompare END;

CONST Deleted = Indices{2, 7, 12}; Stored = Indices{0 .. Samples.LastStored} - Deleted;

PROCEDURE KeyHash (<* UNUSED *> table: OwnHash; READONLY key: Key.T): Word.T =
  BEGIN
    RETURN Key.Hash(key)
  END KeyHash;

PROCEDURE KeyCompare (<* UNUSED *> table: OwnOrder; READONLY a, b: Key.T): [-1 .. 1] =
  BEGIN
    RETURN Key.Compare(a, b)
  END KeyCompare;

PROCEDURE MakeHashed (): REFANY =
  BEGIN
    IF Key.HasHash THEN RETURN Fill(NEW(Tbl.Default).init()) ELSE RETURN Fill(NEW(OwnHash).init()) END
  END MakeHashed;

PROCEDURE MakeSorted (): REFANY =
  BEGIN
    IF Key.HasOrder THEN RETURN Fill(NEW(Sorted.Default).init()) ELSE RETURN Fill(NEW(OwnOrder).init()) END
  END MakeSorted;

PROCEDURE Fill (table: Tbl.T): Tbl.T =
  VAR value: Value.T;
  BEGIN
    FOR i := 0 TO Samples.LastStored DO EVAL table.put(Key.Nth(i), Value.Nth(i)) END;
    FOR i := 0 TO Samples.LastStored DO
      IF i IN Deleted THEN EVAL table.delete(Key.Nth(i), value) END
    END;
    RETURN table
  END Fill;

(* The keys arrived in ascending order, so both kinds of table iterate alike. *)
PROCEDURE Expect (table: Tbl.T; indices: Indices) =
  VAR entries := table.iterate(); size := 0; key: Key.T; value: Value.T;
  BEGIN
    FOR i := FIRST(Samples.Index) TO LAST(Samples.Index) DO
      <* ASSERT table.get(Key.Nth(i), value) = (i IN indices) *>
      IF i IN indices THEN
        <* ASSERT Value.Equal(value, Value.Nth(i)) *>
        <* ASSERT entries.next(key, value) AND Key.Equal(key, Key.Nth(i)) *>
        INC(size)
      END
    END;
    <* ASSERT table.size() = size AND NOT entries.next(key, value) *>
  END Expect;

PROCEDURE Check (copy: REFANY) =
  VAR table: Tbl.T := copy; value: Value.T;
  BEGIN
    Expect(table, Stored);
    <* ASSERT table.put(Key.Nth(5), Value.Nth(0)) *>
    <* ASSERT table.delete(Key.Nth(5), value) AND Value.Equal(value, Value.Nth(0)) *>
    FOR i := Samples.LastStored + 1 TO LAST(Samples.Index) DO
      <* ASSERT NOT table.put(Key.Nth(i), Value.Nth(i)) *>
    END;
    Expect(table, Indices{0 .. LAST(Samples.Index)} - Deleted - Indices{5})
  END Check;

PROCEDURE CheckSorted (copy: REFANY) =
  VAR downward := NARROW(copy, Sorted.T).iterateOrdered(up := FALSE); key: Key.T; value: Value.T;
  BEGIN
    downward.seek(Key.Nth(7));
    <* ASSERT downward.next(key, value) AND Key.Equal(key, Key.Nth(6)) *>
    Check(copy)
  END CheckSorted;

BEGIN
  Specimen.Register(Name, MakeHashed, Check);
  Specimen.Register("Sorted" & Name, MakeSorted, CheckSorted)
END TableSpecimen.
