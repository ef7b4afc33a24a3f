(* A checked runtime error is RuntimeError.E with its kind: it passes every RAISES, runs FINALLY, and stores nothing. *)
MODULE Main;
IMPORT IO, Fmt, RuntimeError;
TYPE Kind = RuntimeError.T;
CONST
  Kinds = ARRAY OF Kind{
    Kind.AssertFailed, Kind.ValueOutOfRange, Kind.SubscriptOutOfRange, Kind.IncompatibleArrayShape, Kind.BadMemoryReference,
    Kind.NarrowFailed, Kind.NoReturnValue, Kind.UnhandledCase, Kind.UnhandledTypecase, Kind.IntegerDivideByZero};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Silent(n: INTEGER): INTEGER = BEGIN IF n < 0 THEN RETURN n END END Silent; (* WARNING missing-return *)
PROCEDURE Fail(n: INTEGER) =
  VAR any: REFANY := "text"; none: REF INTEGER := NIL;
  BEGIN
    TRY
      CASE n OF (* WARNING incomplete-case *)
      | 0 => <*ASSERT n > 0*>
      | 1 => digit := 10 * n
      | 2 => row[n] := 1
      | 3 => row := SUBARRAY(ARRAY OF INTEGER{7, 7, 7}, 0, n)
      | 4 => none^ := n
      | 5 => none := any
      | 6 => digit := Silent(n)
      | 8 => TYPECASE any OF REF CHAR => END
      | 9 => digit := n DIV (n - 9)
      END
    FINALLY INC(cleanups)
    END
  END Fail;
VAR digit: [0..9] := 3; row := ARRAY [0..1] OF INTEGER{4, 5}; cleanups := 0; mu := NEW(MUTEX); progress := 0;
BEGIN
  FOR n := 0 TO LAST(Kinds) DO TRY LOCK mu DO Fail(n) END EXCEPT RuntimeError.E(kind) => Y(kind = Kinds[n]) END END; L(" kinds");
  N(cleanups); N(digit); N(row[0]); N(row[1]); L("untouched");
  TRY FOR i := 0 TO 5 DO INC(progress); row[i] := -i END EXCEPT ELSE N(progress); N(row[1]) END; L("up to the failure")
END Main.
