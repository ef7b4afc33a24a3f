UNSAFE MODULE RTParams;

IMPORT RTProgram, RTText, Text;

PROCEDURE Nth (n: INTEGER): TEXT =
  BEGIN
    RETURN RTText.FromString(RTProgram.Argument(n, forRuntime := TRUE))
  END Nth;

PROCEDURE IsPresent (n: TEXT): BOOLEAN =
  BEGIN
    RETURN RawValue(n) # NIL
  END IsPresent;

PROCEDURE Value (n: TEXT): TEXT =
  BEGIN
    RETURN RTText.FromString(RawValue(n))
  END Value;

PROCEDURE RawValue (n: TEXT): ADDRESS =
  VAR length := Text.Length(n);
  BEGIN
    FOR i := 0 TO RTProgram.ArgumentCount(forRuntime := TRUE) - 1 DO
      WITH word = Nth(i), string = RTProgram.Argument(i, forRuntime := TRUE) DO
        IF Text.Equal(word, n) THEN RETURN string + length END;
        IF Text.Equal(Text.Sub(word, 0, length + 1), n & "=") THEN RETURN string + length + 1 END
      END
    END;
    RETURN NIL
  END RawValue;

BEGIN
  NumParameters := RTProgram.ArgumentCount(forRuntime := TRUE)
END RTParams.
