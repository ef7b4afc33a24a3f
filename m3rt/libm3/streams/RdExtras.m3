MODULE RdExtras;

IMPORT ASCII, Rd, Text, Thread;

PROCEDURE Skip (s: Rd.T; READONLY skip := ASCII.Spaces; unget := TRUE): CHAR
  RAISES {Rd.Failure, Rd.EndOfFile, Thread.Alerted} =
  VAR ch: CHAR;
  BEGIN
    REPEAT ch := Rd.GetChar(s) UNTIL NOT ch IN skip;
    IF unget THEN Rd.UnGetChar(s) END;
    RETURN ch
  END Skip;

PROCEDURE GetUntil (s: Rd.T; VAR chars: ARRAY OF CHAR; READONLY terminate := ASCII.Spaces;
                    unget := TRUE): CARDINAL RAISES {Rd.Failure, Thread.Alerted} =
  VAR
    n: CARDINAL := 0;
    ch: CHAR;
  BEGIN
    LOOP
      TRY ch := Rd.GetChar(s) EXCEPT Rd.EndOfFile => RETURN n END;
      IF ch IN terminate THEN
        IF unget THEN Rd.UnGetChar(s) END;
        RETURN n
      END;
      IF n = NUMBER(chars) THEN Rd.UnGetChar(s); RETURN n + 1 END;
      chars[n] := ch;
      INC(n)
    END
  END GetUntil;

PROCEDURE GetChars (s: Rd.T; VAR chars: ARRAY OF CHAR; READONLY skip := ASCII.Spaces;
                    READONLY terminate := ASCII.Spaces; unget := TRUE): CARDINAL
  RAISES {Rd.Failure, Rd.EndOfFile, Thread.Alerted} =
  BEGIN
    EVAL Skip(s, skip);
    RETURN GetUntil(s, chars, terminate, unget)
  END GetChars;

PROCEDURE GetText (s: Rd.T; READONLY skip := ASCII.Set{}; READONLY terminate := ASCII.Spaces;
                   unget := TRUE): TEXT RAISES {Rd.Failure, Rd.EndOfFile, Thread.Alerted} =
  VAR
    piece: ARRAY [0 .. 255] OF CHAR;
    word := "";
    n := GetChars(s, piece, skip, terminate, unget);
  BEGIN
    WHILE n > NUMBER(piece) DO
      word := word & Text.FromChars(piece);
      n := GetUntil(s, piece, terminate, unget)
    END;
    RETURN word & Text.FromChars(SUBARRAY(piece, 0, n))
  END GetText;

BEGIN
END RdExtras.
