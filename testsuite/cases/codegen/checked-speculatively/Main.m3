(* Conditional subscripts, calls and texts in loops whose checks are made beforehand. *)
MODULE Main;
IMPORT IO, RuntimeError, Text, TextClass;

TYPE Row = REF ARRAY OF INTEGER;

VAR row: Row; shift := 0;

PROCEDURE Show (label: TEXT; n: INTEGER) =
  BEGIN
    IO.Put(label & " "); IO.PutInt(n); IO.Put("\n")
  END Show;

PROCEDURE Counting (n: CARDINAL): Row =
  VAR new := NEW(Row, n);
  BEGIN
    FOR i := 0 TO n - 1 DO new[i] := i END;
    RETURN new
  END Counting;

(* What the conditions keep from being evaluated must not fail. *)
PROCEDURE Guarded (a, b: Row; divisor: INTEGER): INTEGER =
  VAR sum := 0;
  BEGIN
    FOR i := 0 TO LAST(a^) DO
      IF b # NIL AND i <= LAST(b^) THEN INC(sum, b[i]) END;
      IF i > 0 THEN INC(sum, a[i - 1]) END;
      CASE a[i] OF 100 => INC(sum, a[i + 100] + a[1 DIV divisor]) ELSE END
    END;
    RETURN sum
  END Guarded;

PROCEDURE Twice (n: INTEGER): INTEGER = BEGIN RETURN 2 * n END Twice;
PROCEDURE Shorten () = BEGIN row := Counting(2) END Shorten;
PROCEDURE Shortening (n: INTEGER): INTEGER = BEGIN Shorten(); RETURN n END Shortening;
PROCEDURE Next (VAR n: INTEGER): INTEGER = BEGIN INC(n); RETURN 0 END Next;

PROCEDURE Calls () =
  VAR sum, offset := 0;
  PROCEDURE Advance (): INTEGER = BEGIN INC(offset); RETURN 0 END Advance;
  BEGIN
    row := Counting(8);
    FOR i := 0 TO 7 DO INC(sum, Twice(row[i])) END;
    Show("harmless", sum);
    sum := 0; FOR i := 0 TO 3 DO sum := sum + row[i + shift] + Next(shift) END;
    Show("by VAR", sum);
    sum := 0; FOR i := 0 TO 3 DO sum := sum + row[i + offset] + Advance() END;
    Show("by a local procedure", sum);
    sum := 0;
    TRY
      FOR i := 0 TO 7 DO sum := sum + 1 + Shortening(row[i]) END
    EXCEPT
      RuntimeError.E => Show("by a callee's callee", sum)
    END
  END Calls;

PROCEDURE Clear () = BEGIN row[1] := 0 END Clear;

PROCEDURE Copied (a: ARRAY OF INTEGER): INTEGER = BEGIN Clear(); RETURN a[1] END Copied;

PROCEDURE Sum (a: ARRAY OF INTEGER): INTEGER =
  BEGIN
    IF NUMBER(a) = 0 THEN RETURN 0 END;
    RETURN Twice(a[0]) + Sum(SUBARRAY(a, 1, LAST(a)))
  END Sum;

PROCEDURE Mirrored (t: TEXT; last: INTEGER): INTEGER =
  VAR count := 0;
  BEGIN
    TRY
      FOR i := 0 TO last DO
        IF Text.GetChar(t, i) = Text.GetChar(t, 4 - i) THEN INC(count) END;
        IF Text.GetChar(t, 0) = 'l' THEN INC(count, 10) END
      END
    EXCEPT
      RuntimeError.E => RETURN -count
    END;
    RETURN count
  END Mirrored;

(* Reading a text of this class changes "shift". *)
TYPE Restless = TEXT OBJECT OVERRIDES get_info := Describe; get_char := Fetch END;

PROCEDURE Describe (<*UNUSED*> t: Restless; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{NIL, 4, FALSE}
  END Describe;

PROCEDURE Fetch (<*UNUSED*> t: Restless; <*UNUSED*> i: CARDINAL): CHAR =
  BEGIN
    INC(shift);
    RETURN '\000'
  END Fetch;

PROCEDURE Shifted (t: TEXT) =
  VAR sum := 0;
  BEGIN
    row := Counting(8);
    shift := 0;
    FOR i := 0 TO 3 DO sum := sum + row[i + shift] + ORD(Text.GetChar(t, i)) END;
    Show("in step", sum);
    shift := 0; sum := 0;
    FOR i := 0 TO 3 DO sum := sum + row[i + shift] + ORD(Text.GetChar(t, i * i MOD 4)) END;
    Show("out of step", sum)
  END Shifted;

BEGIN
  Show("both", Guarded(Counting(4), Counting(4), 1));
  Show("short", Guarded(Counting(4), Counting(2), 0));
  Show("NIL", Guarded(Counting(4), NIL, 0));
  Calls();
  row := Counting(4);
  Show("not copied", Sum(row^));
  Show("copied", Copied(row^));
  Show("literal", Mirrored("level", 4));
  Show("made", Mirrored(Text.Sub("alever", 1), 4));
  Show("wide", Mirrored(W"level", 4));
  Show("too far", Mirrored("levels", 5));
  Show("no text", Mirrored(NIL, 4));
  Shifted(NEW(Restless))
END Main.
