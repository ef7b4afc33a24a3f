MODULE Main;

IMPORT Fmt, IO, Text, Zlib;

VAR song := ""; compressed: TEXT;
BEGIN
  FOR bottles := 99 TO 1 BY -1 DO song := song & Fmt.Int(bottles) & " bottles of beer on the wall\n" END;
  IO.Put("The CRC-32 of 123456789 is " & Fmt.Unsigned(Zlib.Checksum("123456789")) & "\n");
  TRY
    compressed := Zlib.Compress(song);
    IO.Put("The song shrinks to under a fifth: " & Fmt.Bool(5 * Text.Length(compressed) < Text.Length(song)) & "\n");
    IO.Put("It comes back whole: " & Fmt.Bool(Text.Equal(Zlib.Expand(compressed), song)) & "\n");
    EVAL Zlib.Expand(Text.Sub(compressed, 1))
  EXCEPT
    Zlib.Error (reason) => IO.Put("Without its first byte: " & reason & "\n")
  END
END Main.
