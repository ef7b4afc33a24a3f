(* This module is safe, so its accesses carry alias information. *)
MODULE Parts;
IMPORT IO, Fmt;

TYPE
  Pair = ARRAY [0 .. 1] OF INTEGER;
  Item = RECORD key: INTEGER; pair: Pair; weight: REAL; next: REF INTEGER END;
  Long = ARRAY [0 .. 19] OF INTEGER;

EXCEPTION Stop(INTEGER); Other;

PROCEDURE Show (label: TEXT; n: INTEGER) =
  BEGIN
    IO.Put(label & " " & Fmt.Int(n) & "\n")
  END Show;

(* "part" is a part of "whole" in each of these. *)
PROCEDURE CopyItem (VAR whole: Item; READONLY from: Item; VAR part: INTEGER): INTEGER =
  BEGIN
    part := -1; whole := from; RETURN part
  END CopyItem;

PROCEDURE CopyLong (VAR whole: ARRAY OF INTEGER; READONLY from: Long; VAR part: INTEGER): INTEGER =
  BEGIN
    part := -1; whole := from; RETURN part
  END CopyLong;

PROCEDURE Overlap (VAR to: Pair; READONLY from: Pair) = BEGIN to := from END Overlap;

PROCEDURE Lengths (): INTEGER =
  VAR a := NEW(REF ARRAY OF CHAR, 1); sum := 0;
  PROCEDURE Grow () = BEGIN a := NEW(REF ARRAY OF CHAR, NUMBER(a^) MOD 7 + 1) END Grow;
  BEGIN
    FOR i := 1 TO 700 DO INC(sum, NUMBER(a^)); Grow() END;
    RETURN sum
  END Lengths;

PROCEDURE RaiseHere (which: INTEGER): INTEGER RAISES {Other} =
  VAR trail := 0; mutex := NEW(MUTEX);
  BEGIN
    TRY
      TRY
        LOCK mutex DO
          TRY IF which = 0 THEN RAISE Stop(7) ELSE RAISE Other END FINALLY trail := 10 END
        END
      EXCEPT
      | Stop (n) => RAISE Stop(n + trail)
      END
    EXCEPT
    | Stop (n) => LOCK mutex DO RETURN n END
    END
  END RaiseHere;

PROCEDURE Remainders (): INTEGER =
  VAR seen: ARRAY [0 .. 9] OF INTEGER; r: INTEGER;
  BEGIN
    FOR i := -25 TO 24 DO r := i * 3 MOD 10; seen[r] := i END;
    RETURN seen[9]
  END Remainders;

PROCEDURE Run () =
  VAR item: Item; long: Long; model := Item{1, Pair{2, 3}, 4.0, NIL};
  BEGIN
    Show("field", CopyItem(item, model, item.key));
    Show("element of a field", CopyItem(item, model, item.pair[1]));
    Show("element", CopyLong(long, Long{5, 6, ..}, long[9]));
    long := Long{1, 2, 3, ..};
    Overlap(SUBARRAY(long, 1, 2), SUBARRAY(long, 0, 2));
    Show("overlapping", 10 * long[1] + long[2]);
    Show("lengths", Lengths());
    Show("remainders", Remainders());
    TRY Show("handled", RaiseHere(0)); EVAL RaiseHere(1) EXCEPT Other => IO.Put("passed on\n") END
  END Run;

BEGIN
END Parts.
