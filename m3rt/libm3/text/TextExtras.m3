MODULE TextExtras;

IMPORT ASCII, Text, Word;

PROCEDURE Compare (t, u: T): INTEGER =
  BEGIN
    RETURN Text.Compare(t, u)
  END Compare;

PROCEDURE Folded (t: T; i: CARDINAL): INTEGER =
  VAR c := Text.GetWideChar(t, i);
  BEGIN
    IF W'A' <= c AND c <= W'Z' THEN RETURN ORD(c) - ORD('A') + ORD('a') END;
    RETURN ORD(c)
  END Folded;

PROCEDURE CICompare (t, u: T): INTEGER =
  BEGIN
    FOR i := 0 TO MIN(Text.Length(t), Text.Length(u)) - 1 DO
      WITH difference = Folded(t, i) - Folded(u, i) DO
        IF difference # 0 THEN RETURN difference END
      END
    END;
    RETURN Text.Length(t) - Text.Length(u)
  END CICompare;

PROCEDURE CIEqual (t, u: T): BOOLEAN =
  BEGIN
    RETURN Text.Length(t) = Text.Length(u) AND CICompare(t, u) = 0
  END CIEqual;

PROCEDURE CIHash (t: T): INTEGER =
  CONST FnvPrime = 16777619;
  VAR hash: Word.T := Text.Length(t);
  BEGIN
    FOR i := 0 TO Text.Length(t) - 1 DO hash := Word.Times(Word.Xor(hash, Folded(t, i)), FnvPrime) END;
    RETURN hash
  END CIHash;

PROCEDURE Find (t: T; VAR index: CARDINAL; width: CARDINAL;
                matchesAt: PROCEDURE (i: CARDINAL): BOOLEAN): BOOLEAN =
  VAR length := Text.Length(t);
  BEGIN
    <* ASSERT index <= length WITH "the search starts beyond the end of the text" *>
    FOR i := index TO length - width DO
      IF matchesAt(i) THEN index := i; RETURN TRUE END
    END;
    index := length;
    RETURN FALSE
  END Find;

PROCEDURE FindChar (t: T; ch: CHAR; VAR index: CARDINAL): BOOLEAN =
  BEGIN
    RETURN FindCharSet(t, ASCII.Set{ch}, index)
  END FindChar;

PROCEDURE FindCharSet (t: T; READONLY charSet: ASCII.Set; VAR index: CARDINAL): BOOLEAN =
  PROCEDURE MatchesAt (i: CARDINAL): BOOLEAN =
    VAR code := ORD(Text.GetWideChar(t, i));
    BEGIN
      RETURN code <= ORD(LAST(CHAR)) AND VAL(code, CHAR) IN charSet
    END MatchesAt;

  BEGIN
    RETURN Find(t, index, 1, MatchesAt)
  END FindCharSet;

PROCEDURE FindSub (t, sub: T; VAR index: CARDINAL): BOOLEAN =
  VAR width := Text.Length(sub);

  PROCEDURE MatchesAt (i: CARDINAL): BOOLEAN =
    BEGIN
      FOR j := 0 TO width - 1 DO
        IF Text.GetWideChar(t, i + j) # Text.GetWideChar(sub, j) THEN RETURN FALSE END
      END;
      RETURN TRUE
    END MatchesAt;

  BEGIN
    RETURN Find(t, index, width, MatchesAt)
  END FindSub;

PROCEDURE Extract (t: T; fx, tx: CARDINAL): T =
  BEGIN
    RETURN Text.Sub(t, fx, tx - fx)
  END Extract;

PROCEDURE Join (t1, t2, t3, t4, t5: T := NIL): T =
  VAR texts := ARRAY [1 .. 5] OF TEXT{t1, t2, t3, t4, t5}; count: CARDINAL := NUMBER(texts);
  BEGIN
    WHILE count > 0 AND texts[count] = NIL DO DEC(count) END;
    RETURN JoinN(SUBARRAY(texts, 0, count))
  END Join;

PROCEDURE JoinN (READONLY texts: ARRAY OF TEXT): T =
  VAR result := "";
  BEGIN
    <* ASSERT NUMBER(texts) > 0 WITH "there is no text to join" *>
    FOR i := 0 TO LAST(texts) DO result := result & texts[i] END;
    RETURN result
  END JoinN;

PROCEDURE PatternMatch (t, pattern: TEXT): BOOLEAN =
  (* After a mismatch only the latest star need take one more character, so the
     time is at most the product of the two lengths. *)
  VAR
    length := Text.Length(t);
    end := Text.Length(pattern);
    at, p := 0;
    starAt, afterStar := -1;
    c: WIDECHAR;
    escaped: BOOLEAN;
  BEGIN
    LOOP
      escaped := p < end AND Text.GetWideChar(pattern, p) = W'\\';
      INC(p, ORD(escaped));
      IF p < end THEN
        c := Text.GetWideChar(pattern, p)
      ELSIF at = length THEN
        RETURN TRUE
      END;
      IF p < end AND NOT escaped AND c = W'*' THEN
        INC(p);
        afterStar := p;
        starAt := at
      ELSIF p < end AND at < length
              AND (NOT escaped AND c = W'?' OR c = Text.GetWideChar(t, at)) THEN
        INC(p);
        INC(at)
      ELSIF afterStar >= 0 AND starAt < length THEN
        INC(starAt);
        at := starAt;
        p := afterStar
      ELSE
        RETURN FALSE
      END
    END
  END PatternMatch;

BEGIN
END TextExtras.
