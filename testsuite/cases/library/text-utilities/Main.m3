(* TextExtras, TextConv, ASCII and Fingerprint. *)
MODULE Main;

IMPORT ASCII, Fingerprint, Fmt, IO, RuntimeError, Text, TextConv, TextExtras;

PROCEDURE Extras () =
  VAR at: CARDINAL := 1;
  BEGIN
    <* ASSERT TextExtras.CIEqual("aB[", "Ab[") AND NOT TextExtras.CIEqual("[", "{") *>
    <* ASSERT TextExtras.CIHash("Word") = TextExtras.CIHash("wORD") *>
    <* ASSERT TextExtras.CICompare("a", "B") < 0 AND TextExtras.Compare("a", "B") > 0 *>
    <* ASSERT TextExtras.CICompare("AB", "a") > 0 *>
    <* ASSERT TextExtras.FindChar("banana", 'n', at) AND at = 2 *>
    <* ASSERT TextExtras.FindSub("banana", "ana", at) AND at = 3 *>
    <* ASSERT TextExtras.FindCharSet("area 51", ASCII.Digits, at) AND at = 5 *>
    <* ASSERT NOT TextExtras.FindSub("banana", "ab", at) AND at = 6 *>
    <* ASSERT TextExtras.FindSub("banana", "", at) AND at = 6 *>
    IO.Put(TextExtras.Join(TextExtras.Extract("banana", 1, 4), "", "!"));
    TRY EVAL TextExtras.FindChar("short", 'x', at) EXCEPT RuntimeError.E => IO.Put(" beyond") END;
    TRY EVAL TextExtras.Join("a", NIL, "c") EXCEPT RuntimeError.E => IO.Put(" gap") END;
    TRY EVAL TextExtras.Join() EXCEPT RuntimeError.E => IO.Put(" nothing\n") END;

    <* ASSERT TextExtras.PatternMatch("a.m3.m3", "?*.m3") AND TextExtras.PatternMatch("", "**") *>
    <* ASSERT NOT TextExtras.PatternMatch("", "?") AND NOT TextExtras.PatternMatch("ab", "a") *>
    <* ASSERT TextExtras.PatternMatch("a*", "a\\*") AND NOT TextExtras.PatternMatch("ab", "a\\*") *>
    <* ASSERT TextExtras.PatternMatch("a\\", "a\\\\") AND TextExtras.PatternMatch("a", "a\\") *>
    <* ASSERT NOT TextExtras.PatternMatch(Fmt.Pad("", 200, 'a'), "*a*a*a*a*a*a*a*a*a*a*a*a*b") *>
  END Extras;

PROCEDURE Escapes () =
  <* FATAL TextConv.Fail *>
  CONST Malformed = ARRAY OF TEXT{"", "\"", "a\"", "\"a\\\"", "\"\\01\"", "\"\\018\""};
  VAR all: ARRAY [0 .. 255] OF CHAR; four := ARRAY [0 .. 3] OF CHAR{'\\', 'n', 'x', 'x'}; c: CHAR;
      pieces: ARRAY [0 .. 3] OF TEXT;
  BEGIN
    IO.Put(TextConv.Encode("it's \"\\\n\001\377") & TextConv.Decode("\\q\\101", quoted := FALSE) & "\n");
    FOR i := 0 TO 255 DO all[i] := VAL(i, CHAR) END;
    <* ASSERT Text.Equal(TextConv.Decode(TextConv.Encode(Text.FromChars(all))), Text.FromChars(all)) *>
    <* ASSERT TextConv.EncodedCharsSize(all) = 92 + 7 * 2 + 157 * 4 *>
    <* ASSERT TextConv.DecodeChar(four, 4, c) = 2 AND c = '\n' AND TextConv.DecodedCharsSize(four) = 3 *>
    TRY EVAL TextConv.DecodeChar(four, 1, c) EXCEPT TextConv.Fail => IO.Put("cut") END;
    FOR i := 0 TO LAST(Malformed) DO
      TRY EVAL TextConv.Decode(Malformed[i]) EXCEPT TextConv.Fail => IO.Put(" " & Fmt.Int(i)) END
    END;

    <* ASSERT TextConv.ExplodedSize("a,;b,", SET OF CHAR{',', ';'}) = 4 *>
    TextConv.Explode("a,;b,", pieces, SET OF CHAR{',', ';'});
    IO.Put(" " & TextConv.Implode(pieces, '|') & TextConv.Implode(ARRAY OF TEXT{}, '|') & "\n")
  END Escapes;

PROCEDURE Fingerprints () =
  VAR a := Fingerprint.FromText("a"); b := Fingerprint.FromText("b"); piecewise := Fingerprint.OfEmpty;
      pair := Fingerprint.Combine(a, b);
  BEGIN
    FOR i := 1 TO 600 DO piecewise := Fingerprint.FromChars(ARRAY OF CHAR{'z'}, piecewise) END;
    <* ASSERT Fingerprint.Equal(piecewise, Fingerprint.FromText(Fmt.Pad("", 600, 'z'))) *>
    <* ASSERT Fingerprint.FromText(W"a") = a AND Fingerprint.FromText(W"\x0161") # a *>
    <* ASSERT Fingerprint.FromText("$integer").byte
                = ARRAY OF BITS 8 FOR [0 .. 255]{16_91, 16_29, 16_80, 16_72, 16_E5, 16_03, 16_DC, 16_6B} *>
    <* ASSERT Fingerprint.FromText("\000") # Fingerprint.FromText("") *>
    <* ASSERT pair # Fingerprint.Combine(b, a) AND Fingerprint.Hash(a) # Fingerprint.Hash(b) *>
    <* ASSERT Fingerprint.Combine(pair, a) # Fingerprint.Combine(a, Fingerprint.Combine(b, a)) *>
    (* Programs store fingerprints, so these must never change. *)
    FOR i := 0 TO 7 DO IO.Put(Fmt.Pad(Fmt.Unsigned(a.byte[i]), 2, '0')) END;
    IO.Put(" ");
    FOR i := 0 TO 7 DO IO.Put(Fmt.Pad(Fmt.Unsigned(pair.byte[i]), 2, '0')) END;
    IO.Put("\n")
  END Fingerprints;

BEGIN
  <* ASSERT ASCII.Upper['z'] = 'Z' AND ASCII.Lower['A'] = 'a' AND ASCII.Upper['\340'] = '\340' *>
  <* ASSERT ASCII.Control['['] = ASCII.ESC AND ASCII.Control[ASCII.DEL] = ASCII.DEL *>
  <* ASSERT ASCII.Controls + ASCII.Punctuation + ASCII.AlphaNumerics = ASCII.Asciis *>
  Extras();
  Escapes();
  Fingerprints()
END Main.
