(* EXTERNAL binds procedures to C by their own or another name, for one declaration or a whole interface. *)
UNSAFE MODULE Main;
IMPORT IO, Fmt, CMath, CTools;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Compare(a, b: ADDRESS): CTools.Int = BEGIN RETURN LOOPHOLE(a, UNTRACED REF INTEGER)^ - LOOPHOLE(b, UNTRACED REF INTEGER)^ END Compare;
VAR word := ARRAY [0..4] OF CHAR{'-', '4', '2', '\000', 'x'}; exponent: CTools.Int; numbers := ARRAY [0..3] OF INTEGER{3, -1, 7, 0}; magnitude := CTools.Magnitude;
BEGIN
  N(CTools.strlen(ADR(word))); N(CTools.Parse(word[0])); N(magnitude(-9)); G(CTools.llabs(-5000000000L)); L("integers");
  N(TRUNC(CMath.ldexp(1.5D0, 4))); N(TRUNC(4.0D0 * CMath.frexp(48.0D0, exponent))); N(exponent); N(TRUNC(CMath.ldexpf(-0.5, 3))); L("floats");
  CTools.Sort(ADR(numbers), NUMBER(numbers), BYTESIZE(INTEGER), Compare); FOR i := 0 TO 3 DO N(numbers[i]) END; L("called back")
END Main.
