MODULE Main;
(* On a 32-bit target, the bit offsets here exceed 2^32. The pages in between are never touched. *)
IMPORT Fmt, IO;

TYPE Nibble = BITS 4 FOR [0 .. 15]; Odd = BITS 13 FOR [0 .. 8191];

PROCEDURE Nibbles (n: INTEGER) =
  VAR a := NEW(REF ARRAY OF Nibble, n);
  BEGIN
    a[1] := 3; a[n - 9] := 7; a[n - 8] := 9;
    SUBARRAY(a^, n - 4, 2) := SUBARRAY(a^, n - 9, 2);
    IO.Put(Fmt.Int(a[1]) & " " & Fmt.Int(a[6]) & " " & Fmt.Int(a[n - 4]) & " " & Fmt.Int(a[n - 3]) & "\n")
  END Nibbles;

PROCEDURE Rows (n: INTEGER) =
  VAR a := NEW(REF ARRAY OF ARRAY OF Odd, n, 3); far := 110127366;
  BEGIN
    a[far, 1] := 8191;
    IO.Put(Fmt.Int(a[0, 0] + a[0, 1] + a[0, 2] + a[1, 0]) & " " & Fmt.Int(a[far, 1]) & "\n")
  END Rows;

PROCEDURE Bits () =
  TYPE Bit = BITS 1 FOR BOOLEAN;
  VAR a := NEW(REF ARRAY OF ARRAY [0 .. 65535] OF Bit, 70000);
  PROCEDURE Set (VAR open: ARRAY OF ARRAY OF Bit) = BEGIN open[65536, 5] := TRUE END Set;
  BEGIN
    Set(a^);
    IO.Put(Fmt.Bool(a[65536, 5]) & " " & Fmt.Bool(a[0, 5]) & "\n")
  END Bits;

BEGIN
  Nibbles(16_4000000A); Rows(110127370); Bits()
END Main.
