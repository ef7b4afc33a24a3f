(* With --widechar 32, the library keeps characters beyond U+FFFF whole. Wide streams still have two bytes for each. *)
MODULE Main;
IMPORT AtomicWideChar, Fingerprint, Fmt, IO, Rd, RuntimeError, Text, Text16, TextRd, TextSub, TextWr, Wr;
<*FATAL ANY*>

PROCEDURE Put (n: INTEGER) = BEGIN IO.Put(Fmt.Int(n, 16) & " ") END Put;
PROCEDURE Say (holds: BOOLEAN) = BEGIN IO.Put(Fmt.Bool(holds) & " ") END Say;
PROCEDURE Line (topic: TEXT) = BEGIN IO.Put(topic & "\n") END Line;
PROCEDURE Codes (t: TEXT) = BEGIN FOR i := 0 TO Text.Length(t) - 1 DO Put(ORD(Text.GetWideChar(t, i))) END END Codes;

CONST Clef = W"𝄞"; Low = W"\xD11E"; (* alike in their low 16 bits *)

VAR
  mixed := "a" & Clef & W"\U10FFFF";
  row: ARRAY [0 .. 2] OF WIDECHAR;
  long := "";
  atomic: AtomicWideChar.T;
  wr := TextWr.New();
BEGIN
  Text.SetWideChars(row, mixed);
  Codes(mixed); Codes(Text.FromWideChars(SUBARRAY(row, 1, 2))); Codes(Text16.New(row)); Line("made");
  Codes(Text.Sub(mixed, 1, 1)); Codes(TextSub.New(mixed, 2, 1)); Line("parts");
  Say(Text.Equal(Clef, Low)); Say(Text.Compare(Clef, W"\xFFFF") > 0); Say(Text.Hash(Clef) = Text.Hash(Low));
  Say(Fingerprint.FromText(Clef) = Fingerprint.FromText(Low)); Line("compared");

  FOR i := 1 TO 300 DO long := Text.FromWideChar(VAL(16_10000 + i, WIDECHAR)) & long & "." END;
  Put(Text.Length(long)); Codes(Text.Sub(Text.Sub(long, 150, 200), 149, 2));
  Put(Text.FindWideChar(long, W'\U010001')); Put(Text.FindWideCharR(long, W'\x0001')); Line("grown");

  AtomicWideChar.Store(atomic, LAST(WIDECHAR)); Put(ORD(AtomicWideChar.Load(atomic))); Line("atomic");

  Wr.PutWideText(wr, W"a\x03A9");
  TRY Wr.PutWideText(wr, Clef) EXCEPT RuntimeError.E => IO.Put("refused ") END;
  WITH bytes = TextWr.ToText(wr) DO Codes(bytes); Codes(Rd.GetWideText(TextRd.New(bytes), 9)) END;
  Line("streams")
END Main.
