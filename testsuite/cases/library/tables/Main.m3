(* Hashed and sorted tables against an array, and on awkward keys. *)
MODULE Main;

IMPORT Fmt, IO, IntIntTbl, Random, RefIntTbl, RuntimeError, SortedIntIntTbl, SortedTextIntTbl,
       TextExtras, TextIntTbl, Word;

PROCEDURE AgainstModel (table: IntIntTbl.T) =
  (* Phases of mostly putting and mostly deleting make it grow and shrink. *)
  CONST Absent = -1;
  TYPE Model = ARRAY [0 .. 499] OF INTEGER;
  VAR random := NEW(Random.Default).init(fixed := TRUE); model := Model{Absent, ..}; size := 0;
      key, value: INTEGER;
  BEGIN
    FOR step := 0 TO 19999 DO
      key := random.integer(0, LAST(model));
      value := Absent;
      <* ASSERT table.get(key, value) = (model[key] # Absent) AND value = model[key] *>
      IF (random.integer(0, 99) = 0) # (step DIV 4000 MOD 2 = 0) THEN
        <* ASSERT table.put(key, step) = (model[key] # Absent) *>
        INC(size, ORD(model[key] = Absent));
        model[key] := step
      ELSE
        value := Absent;
        <* ASSERT table.delete(key, value) = (model[key] # Absent) AND value = model[key] *>
        DEC(size, ORD(model[key] # Absent));
        model[key] := Absent
      END;
      <* ASSERT table.size() = size *>
    END;
    (* Deleting what was just yielded is allowed. *)
    WITH it = table.iterate() DO
      WHILE it.next(key, value) DO
        <* ASSERT value = model[key] AND table.delete(key, value) *>
        DEC(size)
      END;
      IO.Put("left " & Fmt.Int(size) & " " & Fmt.Int(table.size()));
      TRY EVAL it.next(key, value) EXCEPT RuntimeError.E => IO.Put(", finished") END;
      EVAL table.put(7, 8);
      <* ASSERT it.init().next(key, value) AND key = 7 AND value = 8 *>
    END;
    IO.Put("\n")
  END AgainstModel;

VAR comparisons := 0;

PROCEDURE Compare (<* UNUSED *> table: SortedIntIntTbl.Default; READONLY a, b: INTEGER): [-1 .. 1] =
  BEGIN
    INC(comparisons);
    RETURN ORD(a > b) - ORD(a < b)
  END Compare;

PROCEDURE StaysBalanced () =
  (* An AVL tree of 4096 keys is at most 16 deep. *)
  VAR table := NEW(SortedIntIntTbl.Default, keyCompare := Compare).init(); key, value: INTEGER;
  BEGIN
    FOR i := 1 TO 4096 DO EVAL table.put(i, i); EVAL table.put(-i, i) END;
    FOR i := 1 TO 2048 DO EVAL table.delete(-i, value); EVAL table.delete(2 * i, value) END;
    WITH it = table.iterateOrdered(up := FALSE) DO
      FOR expected := 4095 TO 1 BY -2 DO
        comparisons := 0;
        <* ASSERT it.next(key, value) AND key = expected AND table.get(key, value) *>
        <* ASSERT comparisons <= 16 *>
      END;
      it.seek(0);
      <* ASSERT it.next(key, value) AND key = -2049 *>
      it.seek(LAST(INTEGER));
      <* ASSERT it.next(key, value) AND key = 4095 *>
      it.seek(-5000);
      <* ASSERT NOT it.next(key, value) *>
      TRY it.seek(1) EXCEPT RuntimeError.E => IO.Put("balanced, finished\n") END
    END
  END StaysBalanced;

PROCEDURE Strides () =
  (* Keys that share all their low bits must not be mistaken for one another. *)
  VAR table := NEW(IntIntTbl.Default); key, value: INTEGER;
  BEGIN
    FOR shift := 0 TO Word.Size - 10 DO
      EVAL table.init(sizeHint := shift);
      FOR i := 0 TO 1023 DO <* ASSERT NOT table.put(Word.LeftShift(i, shift), i) *> END;
      FOR i := 0 TO 1023 DO <* ASSERT table.get(Word.LeftShift(i, shift), value) AND value = i *> END
    END;
    (* Multiples of a Fibonacci number crowd a multiplicative hash, and make the table change it. *)
    EVAL table.init();
    FOR i := 0 TO 1023 DO <* ASSERT NOT table.put(i * 832040, i) AND table.get(i DIV 2 * 832040, value) *> END;
    WITH it = table.iterate() DO
      FOR i := 0 TO 1023 DO <* ASSERT it.next(key, value) AND key = i * 832040 AND table.delete(key, value) *> END
    END
  END Strides;

PROCEDURE FoldedEqual (<* UNUSED *> table: TextIntTbl.Default; READONLY a, b: TEXT): BOOLEAN =
  BEGIN
    RETURN TextExtras.CIEqual(a, b)
  END FoldedEqual;

PROCEDURE FoldedHash (<* UNUSED *> table: TextIntTbl.Default; READONLY k: TEXT): Word.T =
  BEGIN
    RETURN TextExtras.CIHash(k)
  END FoldedHash;

PROCEDURE ShowWords (table: TextIntTbl.T) =
  CONST Words = ARRAY OF TEXT{"Fig", "date", "FIG", "Date"};
  VAR key: TEXT; value: INTEGER;
  BEGIN
    FOR i := 0 TO LAST(Words) DO EVAL table.put(Words[i], i) END;
    WITH it = table.iterate() DO
      WHILE it.next(key, value) DO IO.Put(key & "=" & Fmt.Int(value) & ";") END
    END;
    IO.Put("\n")
  END ShowWords;

BEGIN
  AgainstModel(NEW(IntIntTbl.Default).init());
  AgainstModel(NEW(SortedIntIntTbl.Default).init());
  StaysBalanced();
  Strides();
  ShowWords(NEW(TextIntTbl.Default, keyEqual := FoldedEqual, keyHash := FoldedHash).init());
  ShowWords(NEW(SortedTextIntTbl.Default).init());
  TRY
    EVAL NEW(RefIntTbl.Default).init().put(NEW(REF INTEGER), 1)
  EXCEPT
    RuntimeError.E => IO.Put("references have no hash\n")
  END
END Main.
