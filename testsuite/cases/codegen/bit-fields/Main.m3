(* Random operations on packed data, against the same on plain arrays. *)
MODULE Main;
IMPORT IO;

CONST Count = 41; Rounds = 3000;

TYPE
  Index = [0 .. Count - 1];
  Members = SET OF [0 .. 69];
  Item = RECORD
    small : BITS 3 FOR [-4 .. 3];
    wide  : BITS 61 FOR [0L .. 1000000000000000000L];
    set   : BITS 70 FOR Members;
    triple: BITS 15 FOR ARRAY [1 .. 3] OF BITS 5 FOR [0 .. 31];
  END;
  PlainItem = RECORD small: INTEGER; wide: LONGINT; set: Members; triple: ARRAY [1 .. 3] OF INTEGER END;

VAR
  seed := 1;
  items: ARRAY Index OF BITS 149 FOR Item;
  plain: ARRAY Index OF PlainItem;
  odd := NEW(REF ARRAY OF BITS 11 FOR [1 .. 2000], Count);
  plainOdd := ARRAY Index OF INTEGER{1, ..};

PROCEDURE Random (bound: INTEGER): INTEGER =
  BEGIN
    seed := (seed * 1021 + 7) MOD 2097143;
    RETURN seed MOD bound
  END Random;

PROCEDURE Change () =
  VAR i := Random(Count); j := Random(Count); n := Random(Count + 1 - MAX(i, j)); value := Random(2000) + 1;
  BEGIN
    WITH item = items[i], model = plain[i] DO
      CASE Random(9) OF
      | 0 => item.small := value MOD 8 - 4; model.small := value MOD 8 - 4
      | 1 => model.wide := VAL(value, LONGINT) * 499999999999999L; item.wide := model.wide
      | 2 => item.set := item.set / Members{value MOD 70 .. 69}; model.set := model.set / Members{value MOD 70 .. 69}
      | 3 => item.triple[j MOD 3 + 1] := value MOD 32; model.triple[j MOD 3 + 1] := value MOD 32
      | 4 => item := items[j]; model := plain[j]
      | 5 => SUBARRAY(items, i, n MOD 3) := SUBARRAY(items, j, n MOD 3);
             SUBARRAY(plain, i, n MOD 3) := SUBARRAY(plain, j, n MOD 3)
      | 6 => SUBARRAY(odd^, i, n) := SUBARRAY(odd^, j, n); SUBARRAY(plainOdd, i, n) := SUBARRAY(plainOdd, j, n)
      ELSE odd[i] := value; plainOdd[i] := value
      END;
      <* ASSERT (item = items[j]) = (model = plain[j]) *>
      <* ASSERT (SUBARRAY(odd^, i, n) = SUBARRAY(odd^, j, n)) = (SUBARRAY(plainOdd, i, n) = SUBARRAY(plainOdd, j, n)) *>
    END
  END Change;

PROCEDURE Compare () =
  BEGIN
    FOR i := 0 TO Count - 1 DO
      WITH item = items[i], model = plain[i] DO
        <* ASSERT item.small = model.small AND item.wide = model.wide AND item.set = model.set *>
        FOR k := 1 TO 3 DO <* ASSERT item.triple[k] = model.triple[k] *> END
      END;
      <* ASSERT odd[i] = plainOdd[i] *>
    END
  END Compare;

CONST Table = ARRAY [0 .. 999] OF BITS 7 FOR [0 .. 127]{3, 100, 85, ..};

VAR sum := 0;
BEGIN
  FOR round := 1 TO Rounds DO Change(); Compare() END;
  FOR i := FIRST(Table) TO LAST(Table) DO INC(sum, Table[i]) END;
  IO.PutInt(sum); IO.Put("\n")
END Main.
