MODULE Interval;

IMPORT Point, Word;

PROCEDURE FromBounds (lo, hi: INTEGER): T =
  BEGIN
    IF lo < hi THEN RETURN T{lo, hi} ELSE RETURN Empty END
  END FromBounds;

PROCEDURE FromAbsBounds (n, m: INTEGER): T =
  BEGIN
    RETURN FromBounds(MIN(n, m), MAX(n, m))
  END FromAbsBounds;

PROCEDURE FromBound (lo: INTEGER; s: CARDINAL): T =
  BEGIN
    RETURN FromBounds(lo, lo + s)
  END FromBound;

PROCEDURE FromSize (s: CARDINAL): T =
  BEGIN
    RETURN FromBounds(0, s)
  END FromSize;

PROCEDURE Center (READONLY a: T; n: INTEGER): T =
  BEGIN
    RETURN FromBound(n - Size(a) DIV 2, Size(a))
  END Center;

PROCEDURE Size (READONLY a: T): CARDINAL =
  BEGIN
    RETURN a.hi - a.lo
  END Size;

PROCEDURE Middle (READONLY a: T): INTEGER =
  BEGIN
    RETURN a.lo + Word.RightShift(Word.Minus(a.hi, a.lo), 1)
  END Middle;

PROCEDURE PickBound (READONLY a: T; n: INTEGER): Bound =
  BEGIN
    IF n <= Middle(a) THEN RETURN Bound.Lo ELSE RETURN Bound.Hi END
  END PickBound;

PROCEDURE Project (READONLY a: T; n: INTEGER): INTEGER =
  BEGIN
    <* ASSERT NOT IsEmpty(a) *>
    RETURN MAX(a.lo, MIN(n, a.hi - 1))
  END Project;

PROCEDURE Mod (n: INTEGER; READONLY a: T): INTEGER =
  BEGIN
    <* ASSERT NOT IsEmpty(a) *>
    RETURN a.lo + (n - a.lo) MOD Size(a)
  END Mod;

PROCEDURE Change (READONLY a: T; dlo, dhi: INTEGER): T =
  BEGIN
    IF IsEmpty(a) THEN RETURN Empty ELSE RETURN FromBounds(a.lo + dlo, a.hi + dhi) END
  END Change;

PROCEDURE Move (READONLY a: T; n: INTEGER): T =
  BEGIN
    RETURN Change(a, n, n)
  END Move;

PROCEDURE Inset (READONLY a: T; n: INTEGER): T =
  BEGIN
    RETURN Change(a, n, -n)
  END Inset;

PROCEDURE MoveBound (x: Bound; READONLY a: T; dn: INTEGER): T =
  BEGIN
    IF x = Bound.Lo THEN RETURN Change(a, dn, 0) ELSE RETURN Change(a, 0, dn) END
  END MoveBound;

PROCEDURE Join (READONLY a, b: T): T =
  BEGIN
    IF IsEmpty(a) THEN RETURN FromBounds(b.lo, b.hi) END;
    IF IsEmpty(b) THEN RETURN a END;
    RETURN T{MIN(a.lo, b.lo), MAX(a.hi, b.hi)}
  END Join;

PROCEDURE Meet (READONLY a, b: T): T =
  BEGIN
    RETURN FromBounds(MAX(a.lo, b.lo), MIN(a.hi, b.hi))
  END Meet;

PROCEDURE Chop (READONLY a: T; n: INTEGER; VAR (* OUT *) b, c: T) =
  VAR whole := a; (* "a" may be "b" or "c" *)
  BEGIN
    b := FromBounds(whole.lo, MIN(whole.hi, n));
    c := FromBounds(MAX(whole.lo, n), whole.hi)
  END Chop;

PROCEDURE Factor (READONLY a, by: T; VAR (* OUT *) f: Partition; dn: INTEGER) =
  VAR common := Meet(a, by); below, above := Empty;
  BEGIN
    IF IsEmpty(by) THEN
      below := a
    ELSE
      below := FromBounds(a.lo, MIN(a.hi, by.lo));
      above := FromBounds(MAX(a.lo, by.hi), a.hi)
    END;
    IF dn > 0 THEN f := Partition{above, common, below} ELSE f := Partition{below, common, above} END
  END Factor;

PROCEDURE IsEmpty (READONLY a: T): BOOLEAN =
  BEGIN
    RETURN a.lo >= a.hi
  END IsEmpty;

PROCEDURE Member (n: INTEGER; READONLY a: T): BOOLEAN =
  BEGIN
    RETURN a.lo <= n AND n < a.hi
  END Member;

PROCEDURE Overlap (READONLY a, b: T): BOOLEAN =
  BEGIN
    RETURN NOT IsEmpty(Meet(a, b))
  END Overlap;

PROCEDURE Subset (READONLY a, b: T): BOOLEAN =
  BEGIN
    RETURN IsEmpty(a) OR b.lo <= a.lo AND a.hi <= b.hi
  END Subset;

PROCEDURE Equal (READONLY a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Compare (READONLY a, b: T): [-1 .. 1] =
  BEGIN
    RETURN Point.Compare(Point.T{a.lo, a.hi}, Point.T{b.lo, b.hi})
  END Compare;

PROCEDURE Hash (READONLY a: T): Word.T =
  BEGIN
    RETURN Point.Hash(Point.T{a.lo, a.hi})
  END Hash;

BEGIN
END Interval.
