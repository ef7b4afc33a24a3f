MODULE RdUtils;

IMPORT Atom, AtomList, Rd, Text, Thread, UnsafeRd;

TYPE Position = [-1 .. LAST(CARDINAL)];

PROCEDURE Find (rd: Rd.T; pattern: TEXT; canonicalize: Canonicalize := NIL): Position
  RAISES {Rd.Failure, Thread.Alerted} =
  VAR chars := NEW(REF ARRAY OF CHAR, Text.Length(pattern));
  BEGIN
    Text.SetChars(chars^, pattern);
    RETURN FindString(rd, chars^, canonicalize)
  END Find;

PROCEDURE FindChar (rd: Rd.T; pattern: CHAR; canonicalize: Canonicalize := NIL): Position
  RAISES {Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN FindString(rd, ARRAY OF CHAR{pattern}, canonicalize)
  END FindChar;

PROCEDURE FindString (rd: Rd.T; READONLY pattern: ARRAY OF CHAR;
                      canonicalize: Canonicalize := NIL): Position
  RAISES {Rd.Failure, Thread.Alerted} =
  (* The method of Knuth, Morris and Pratt. "border[i]" is the length of the longest
     proper prefix of "pattern[0 .. i]" that also ends it. *)
  <*FATAL Rd.EndOfFile*>
  VAR
    border := NEW(REF ARRAY OF CARDINAL, NUMBER(pattern));
    matched: CARDINAL := 0;

  PROCEDURE Same (a, b: CHAR): BOOLEAN =
    BEGIN
      RETURN a = b OR (canonicalize # NIL AND canonicalize(a) = canonicalize(b))
    END Same;

  PROCEDURE Extend (n: CARDINAL; ch: CHAR): CARDINAL =
    (* How much of the pattern matches when "ch" follows a match of "n". *)
    BEGIN
      WHILE NOT Same(pattern[n], ch) DO
        IF n = 0 THEN RETURN 0 END;
        n := border[n - 1]
      END;
      RETURN n + 1
    END Extend;

  BEGIN
    FOR i := 1 TO LAST(pattern) DO border[i] := Extend(border[i - 1], pattern[i]) END;
    LOCK rd DO
      WHILE matched < NUMBER(pattern) DO
        IF UnsafeRd.FastEOF(rd) THEN RETURN -1 END;
        matched := Extend(matched, UnsafeRd.FastGetChar(rd))
      END;
      RETURN UnsafeRd.FastIndex(rd) - matched
    END
  END FindString;

PROCEDURE ToUpperCaseASCII (ch: CHAR): CHAR =
  BEGIN
    IF ch < 'a' OR ch > 'z' THEN RETURN ch END;
    RETURN VAL(ORD(ch) - ORD('a') + ORD('A'), CHAR)
  END ToUpperCaseASCII;

PROCEDURE FailureText (f: AtomList.T): TEXT =
  BEGIN
    IF f = NIL THEN RETURN "NIL" END;
    IF f.tail = NIL THEN RETURN Atom.ToText(f.head) END;
    RETURN Atom.ToText(f.head) & ": " & FailureText(f.tail)
  END FailureText;

BEGIN
END RdUtils.
