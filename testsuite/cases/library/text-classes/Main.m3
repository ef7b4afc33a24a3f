UNSAFE MODULE Main;
(* Texts of each public representation act like any other; and Unicode's classes. *)

IMPORT Fmt, IO, M3toC, RuntimeError, Text, Text16Short, Text8CString, Text8Short, TextCat, TextSub,
       Unicode;

PROCEDURE Check (t, expected: TEXT) =
  BEGIN
    <*ASSERT Text.Equal(t, expected) AND Text.Hash(t) = Text.Hash(expected)*>
    <*ASSERT Text.Equal("<" & Text.Sub(t, 1), "<" & Text.Sub(expected, 1))*>
    FOR i := 0 TO Text.Length(t) - 1 DO
      <*ASSERT Text.GetWideChar(t, i) = Text.GetWideChar(expected, i)*>
    END;
    TRY EVAL Text.GetChar(t, Text.Length(t)) EXCEPT RuntimeError.E => IO.Put("[" & t & "]") END
  END Check;

PROCEDURE Classify (c: WIDECHAR) =
  CONST Letters = "dsl9ULT";
  VAR
    has := ARRAY [0 .. 6] OF BOOLEAN{
             Unicode.IsDefined(c), Unicode.IsSpace(c), Unicode.IsLetter(c), Unicode.IsDigit(c),
             Unicode.IsUpperCase(c), Unicode.IsLowerCase(c), Unicode.IsTitleCase(c)};
  BEGIN
    FOR i := 0 TO LAST(has) DO IF has[i] THEN IO.PutChar(Text.GetChar(Letters, i)) END END;
    IO.Put(Fmt.F(" %s %s %s\n", Fmt.Unsigned(ORD(Unicode.ToUpperCase(c))),
                 Fmt.Unsigned(ORD(Unicode.ToLowerCase(c))), Fmt.Unsigned(ORD(Unicode.ToTitleCase(c)))))
  END Classify;

CONST Samples = ARRAY OF WIDECHAR{W'a', W'7', Unicode.HT, W'\xD800'};

BEGIN
  Check(TextSub.New("abcdef", 2, 3), "cde");
  Check(TextSub.New(W"abcdef", 4, 9), "ef");
  Check(TextSub.New("abc", 7, 1), "");
  Check(TextSub.New(TextCat.New("ab", W"cd"), 1, 2), "bc");
  Check(TextCat.NewMulti(ARRAY OF TEXT{"a", "", "bc", "d", "e"}), "abcde");
  Check(Text8Short.New(ARRAY OF CHAR{'x', 'y'}), "xy");
  Check(Text16Short.New(ARRAY OF WIDECHAR{W'z'}), "z");
  Check(Text8CString.New(M3toC.TtoS(TextCat.New("in ", "C"))), "in C"); <*NOWARN*>
  IO.Put("\n");
  FOR i := 0 TO LAST(Samples) DO Classify(Samples[i]) END;
  <*ASSERT Unicode.ToDigitValue(W'\x0969') = 3 AND Unicode.ToDigitValue(W':') = LAST(CARDINAL)*>
END Main.
