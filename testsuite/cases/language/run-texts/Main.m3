(* Concatenation is left to right and leaves its operands alone; a TEXT is a reference like any other. *)
MODULE Main;
IMPORT IO, Fmt, Text;
CONST Hello = "hel" & "lo"; Nothing: TEXT = NIL;
TYPE Named = RECORD name := Hello END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
VAR a := "ab"; b := a; none: TEXT := Nothing; any: REFANY := Hello; long := ""; boxed := NEW(REF Named);
BEGIN
  a := a & a & "" & b; S(a); S(b); S("" & ""); L(boxed.name & " " & NARROW(any, TEXT));
  b := a; Y(a = b); Y(none = NIL); Y(a # none); Y(any = a); Y(Text.Equal(a & "", a)); Y(Text.Equal(any, "h" & Text.Sub(Hello, 1))); L(" references");
  FOR i := 0 TO 4999 DO long := long & Fmt.Int(i MOD 10) END; N(Text.Length(long)); L(Text.Sub(long, 4997) & Text.FromChar(Text.GetChar(long, 1234)));
  N(Text.Compare("a", "b")); N(Text.Compare("b\377", "b\001")); N(Text.Compare("", "")); Y(Text.Hash(a) = Text.Hash("ababab")); Y(Text.Empty("" & "")); L(" compared")
END Main.
