UNSAFE MODULE RTMisc;

IMPORT Cstring, Word;

PROCEDURE Copy (src, dest: ADDRESS; len: INTEGER) =
  BEGIN
    IF len > 0 THEN EVAL Cstring.memmove(dest, src, len) END
  END Copy;

PROCEDURE Zero (dest: ADDRESS; len: INTEGER) =
  BEGIN
    IF len > 0 THEN EVAL Cstring.memset(dest, 0, len) END
  END Zero;

PROCEDURE Align (a: ADDRESS; y: INTEGER): ADDRESS =
  BEGIN
    RETURN a + (y - Word.Mod(LOOPHOLE(a, Word.T), y)) MOD y
  END Align;

PROCEDURE Upper (x, y: INTEGER): INTEGER =
  BEGIN
    RETURN x + (-x) MOD y
  END Upper;

BEGIN
END RTMisc.
