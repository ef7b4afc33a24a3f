(* Counts the occurrences of short patterns in a long text, a character at a time. *)
MODULE Main;
IMPORT IO, Fmt, Text;

CONST
  Length   = 1000000;
  Patterns = 600;

PROCEDURE Letters (): TEXT =
  VAR chars := NEW(REF ARRAY OF CHAR, Length); seed := 1;
  BEGIN
    FOR i := 0 TO LAST(chars^) DO
      seed := (seed * 75 + 74) MOD 65537;
      chars[i] := VAL(ORD('a') + seed MOD 26, CHAR)
    END;
    RETURN Text.FromChars(chars^)
  END Letters;

PROCEDURE Occurrences (text, pattern: TEXT): INTEGER =
  VAR count, matched := 0;
  BEGIN
    FOR start := 0 TO Text.Length(text) - Text.Length(pattern) DO
      matched := 0;
      WHILE matched < Text.Length(pattern)
              AND Text.GetChar(text, start + matched) = Text.GetChar(pattern, matched) DO
        INC(matched)
      END;
      IF matched = Text.Length(pattern) THEN INC(count) END
    END;
    RETURN count
  END Occurrences;

VAR text := Letters(); total := 0;
BEGIN
  FOR i := 1 TO Patterns DO INC(total, Occurrences(text, Text.Sub(text, 100 * i, 2 + i MOD 5))) END;
  IO.Put("occurrences " & Fmt.Int(total) & "\n")
END Main.
