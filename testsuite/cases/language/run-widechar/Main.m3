(* WIDECHAR is an ordinal type of 16 bits, with W literals, and texts hold both widths. *)
MODULE Main;
IMPORT IO, Fmt, Text;
TYPE Greek = [W'\x03B1'..W'\x03B4'];
CONST Omega = W'\x03A9'; Mixed = "a" & W"b\x0100" & "\x41";
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Codes(t: TEXT) = BEGIN FOR i := 0 TO Text.Length(t) - 1 DO N(ORD(Text.GetWideChar(t, i))) END END Codes;
VAR w := Omega; g: Greek := FIRST(Greek); rank := ARRAY Greek OF INTEGER{1, 2, 3, 4}; vowels := SET OF Greek{W'\x03B1'}; pair := ARRAY [0..1] OF WIDECHAR{W'h', W'\xFFFF'};
BEGIN
  N(ORD(FIRST(WIDECHAR))); N(ORD(LAST(WIDECHAR))); N(NUMBER(WIDECHAR)); N(BITSIZE(WIDECHAR)); N(BYTESIZE(pair)); L("range");
  N(ORD(W'a')); N(ORD(w'\n')); N(ORD(W'\000777')); N(ORD(w)); N(ORD(pair[1])); N(ORD('\x7e')); N(ORD(W'é')); L("literals");
  Codes(Mixed); Codes(W"π!"); Codes(Text.FromWideChars(pair) & Text.FromWideChar(w)); L("texts");
  Y(Text.Equal(W"same", "same")); Y(Text.Equal(W"\x0161", "a")); N(Text.Length(W"")); N(Text.Length("é")); L("equal");
  INC(g, 2); N(rank[g]); Y(g IN vowels); Y(VAL(945, WIDECHAR) IN vowels); Y(w < g); Y(pair[1] > w); L(" ordinal");
  FOR c := W'\x03B0' TO W'\x03B2' DO CASE c OF FIRST(Greek) => N(1) | W'\x03B2'..LAST(WIDECHAR) => N(2) ELSE N(0) END END; L("labels")
END Main.
