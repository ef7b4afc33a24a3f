(* Checks that are made before a loop change neither what it does nor when it fails. *)
MODULE Main;
IMPORT IO, RuntimeError;

TYPE
  Row = REF ARRAY OF INTEGER;
  Holder = OBJECT row: Row; shift := 0 END;

VAR global: Row; offset := 0;

PROCEDURE Counting (n: CARDINAL): Row =
  VAR row := NEW(Row, n);
  BEGIN
    FOR i := 0 TO n - 1 DO row[i] := i END;
    RETURN row
  END Counting;

PROCEDURE Show (label: TEXT; READONLY a: ARRAY OF INTEGER) =
  BEGIN
    IO.Put(label);
    FOR i := 0 TO LAST(a) DO IO.Put(" "); IO.PutInt(a[i]) END;
    IO.Put("\n")
  END Show;

PROCEDURE Reverse (VAR to: ARRAY OF INTEGER; READONLY from: ARRAY OF INTEGER; first, last, step: INTEGER) =
  BEGIN
    TRY
      FOR i := first TO last BY step DO to[i] := 10 * from[LAST(from) - i] END
    EXCEPT
      RuntimeError.E => IO.Put("failed: ")
    END
  END Reverse;

(* "k" may be an element of "a", or "offset". *)
PROCEDURE Aliased (VAR a: ARRAY OF INTEGER; VAR k: INTEGER) =
  BEGIN
    FOR i := 0 TO 2 DO a[i + k] := 2; INC(offset) END
  END Aliased;

PROCEDURE Wrapping (VAR a: ARRAY OF INTEGER) =
  BEGIN
    TRY
      FOR i := FIRST(INTEGER) TO LAST(INTEGER) DO a[i - FIRST(INTEGER) + 1] := 7 END
    EXCEPT
      RuntimeError.E => IO.Put("failed: ")
    END
  END Wrapping;

VAR a: Row; holder: Holder; other := Counting(6);
BEGIN
  a := Counting(5); Reverse(a^, Counting(5)^, 0, 4, 1); Show("whole", a^);
  a := Counting(5); Reverse(a^, Counting(5)^, 4, -1, -2); Show("stops short of its bound", a^);
  a := Counting(5); Reverse(a^, Counting(3)^, 0, 4, 1); Show("midway", a^);
  a := Counting(5); Reverse(a^, a^, 0, 4, 1); Show("in place", a^);
  a := Counting(6); Aliased(a^, a[0]); Show("element as offset", a^);
  a := Counting(6); offset := 0; Aliased(a^, offset); Show("global as offset", a^);
  a := Counting(3); Wrapping(a^); Show("wrapping", a^);

  global := Counting(6); a := global;
  FOR i := 0 TO 5 DO global[i] := -1; IF i = 1 THEN global := other END END;
  Show("replaced", a^); Show("replacement", other^);

  holder := NEW(Holder, row := Counting(6));
  WITH shift = holder.shift DO
    FOR i := 0 TO 2 DO holder.row[i + holder.shift] := 9; INC(shift) END
  END;
  Show("field as offset", holder.row^);

  a := NIL;
  FOR i := 0 TO 9 DO IF a = NIL THEN EXIT END; a[i] := 0 END;
  IO.Put("left early\n")
END Main.
