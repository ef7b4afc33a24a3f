(* Dynamic programming: the edit distance between two texts, in a new table for each pair. *)
MODULE Main;
IMPORT IO, Fmt, Text;

CONST
  Length = 300;
  Pairs  = 2000;

VAR seed := 1;

PROCEDURE RandomText (length: INTEGER): TEXT =
  VAR chars := NEW(REF ARRAY OF CHAR, length);
  BEGIN
    FOR i := 0 TO length - 1 DO
      seed := (seed * 1021 + 7) MOD 2097143;
      chars[i] := VAL(ORD('a') + seed MOD 4, CHAR)
    END;
    RETURN Text.FromChars(chars^)
  END RandomText;

PROCEDURE Distance (a, b: TEXT): INTEGER =
  VAR
    n := Text.Length(a);
    m := Text.Length(b);
    d := NEW(REF ARRAY OF ARRAY OF INTEGER, n + 1, m + 1);
    cost: INTEGER;
  BEGIN
    FOR i := 0 TO n DO d[i, 0] := i END;
    FOR j := 0 TO m DO d[0, j] := j END;
    FOR i := 1 TO n DO
      FOR j := 1 TO m DO
        IF Text.GetChar(a, i - 1) = Text.GetChar(b, j - 1) THEN cost := 0 ELSE cost := 1 END;
        d[i, j] := MIN(MIN(d[i - 1, j] + 1, d[i, j - 1] + 1), d[i - 1, j - 1] + cost)
      END
    END;
    RETURN d[n, m]
  END Distance;

VAR total := 0;
BEGIN
  FOR pair := 1 TO Pairs DO INC(total, Distance(RandomText(Length), RandomText(Length - pair MOD 40))) END;
  IO.Put("total " & Fmt.Int(total) & "\n")
END Main.
