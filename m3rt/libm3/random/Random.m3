MODULE Random;

IMPORT IEEEBinary, IntegerDigits, Long, LongReal, RandomReal, Real, SplitMix, Time, Word;

TYPE Public = T OBJECT METHODS init (fixed := FALSE): Default END;

REVEAL
  Default = Public BRANDED "Random.Default" OBJECT
    state: Long.T := 0L;
  OVERRIDES
    init     := Init;
    integer  := NextInteger;
    real     := NextReal;
    longreal := NextLongReal;
    extended := NextExtended;
    boolean  := NextBoolean;
  END;

VAR
  mutex := NEW(MUTEX);
  lastSeed := 0L; (* keeps seeds apart that are taken in the same instant *)

PROCEDURE Init (r: Default; fixed: BOOLEAN): Default =
  BEGIN
    IF fixed THEN
      r.state := 0L
    ELSE
      LOCK mutex DO
        lastSeed := SplitMix.Mix(Long.Xor(lastSeed, IEEEBinary.OfLongReal(Time.Now())));
        r.state := lastSeed
      END
    END;
    RETURN r
  END Init;

PROCEDURE NextInteger (r: Default; min, max: INTEGER): INTEGER =
  VAR
    span := IntegerDigits.OfWord(Word.Minus(max, min));
    count := Long.Plus(span, 1L);
    bits, offset: Long.T;
  BEGIN
    <* ASSERT min <= max WITH "the range to draw from is empty" *>
    REPEAT
      bits := SplitMix.Mix(r.state);
      r.state := Long.Plus(r.state, SplitMix.Increment);
      IF Long.And(span, count) = 0L THEN
        offset := Long.And(bits, span)
      ELSE
        offset := Long.Mod(bits, count)
      END
      (* The last, incomplete round of remainders would favour the low ones. *)
    UNTIL Long.LE(Long.Minus(bits, offset), Long.Not(span));
    RETURN Word.Plus(min, IntegerDigits.ToWord(offset))
  END NextInteger;

PROCEDURE NextBoolean (r: Default): BOOLEAN =
  BEGIN
    RETURN r.integer(0, 1) = 1
  END NextBoolean;

PROCEDURE NextLongReal (r: Default; min, max: LONGREAL): LONGREAL =
  VAR low := MAX(min, -LongReal.MaxFinite); high := MIN(max, LongReal.MaxFinite); x: LONGREAL;
  BEGIN
    <* ASSERT min <= max WITH "the range to draw from is empty" *>
    IF low >= high THEN RETURN min END;
    (* Weighting the ends cannot overflow, but rounding may leave the range. *)
    REPEAT
      WITH share = RandomReal.Longreal(r) DO x := (1.0D0 - share) * low + share * high END
    UNTIL low <= x AND x < high;
    RETURN x
  END NextLongReal;

PROCEDURE NextReal (r: Default; min, max: REAL): REAL =
  VAR low := MAX(min, -Real.MaxFinite); high := MIN(max, Real.MaxFinite); x: REAL;
  BEGIN
    <* ASSERT min <= max WITH "the range to draw from is empty" *>
    IF low >= high THEN RETURN min END;
    REPEAT
      x := FLOAT(NextLongReal(r, FLOAT(low, LONGREAL), FLOAT(high, LONGREAL)), REAL)
    UNTIL x < high;
    RETURN x
  END NextReal;

PROCEDURE NextExtended (r: Default; min, max: EXTENDED): EXTENDED =
  BEGIN
    RETURN FLOAT(NextLongReal(r, FLOAT(min, LONGREAL), FLOAT(max, LONGREAL)), EXTENDED)
  END NextExtended;

BEGIN
END Random.
