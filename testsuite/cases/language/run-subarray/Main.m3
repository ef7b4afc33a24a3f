(* SUBARRAY counts from zero in any array, is evaluated once, and works on values, constants and traced elements. *)
MODULE Main;
IMPORT IO, Fmt, Text;
TYPE Names = ARRAY ['a'..'e'] OF TEXT; Entry = RECORD key: CHAR; n: LONGINT END;
CONST Digits = ARRAY [10..19] OF CHAR{'0', '1', '2', '3', '4', '5', '6', '7', '8', '9'};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Join(READONLY a: ARRAY OF TEXT) = BEGIN FOR i := 0 TO LAST(a) DO IO.Put(a[i]) END; IO.Put(" ") END Join;
PROCEDURE Reverse(VAR a: ARRAY OF TEXT) =
  BEGIN
    IF NUMBER(a) > 1 THEN
      VAR first := a[0]; BEGIN a[0] := a[LAST(a)]; a[LAST(a)] := first END;
      Reverse(SUBARRAY(a, 1, NUMBER(a) - 2))
    END
  END Reverse;
PROCEDURE Fresh(): Names = BEGIN RETURN Names{"p", "q", "r", "s", "t"} END Fresh;
PROCEDURE Tick(n: INTEGER): INTEGER = BEGIN INC(ticks); RETURN n END Tick;
PROCEDURE Slide(VAR to: ARRAY OF Entry; READONLY from: ARRAY OF Entry) = BEGIN to := from END Slide;
VAR names := Fresh(); ticks := 0; entries: ARRAY [-2..1] OF Entry; chars := NEW(REF ARRAY OF CHAR, 6); k := 2;
BEGIN
  L(Text.FromChars(SUBARRAY(Digits, k, 3)) & Text.FromChars(SUBARRAY(Digits, 10, 0)) & Fmt.Char(SUBARRAY(Digits, 7, k)[1]));
  Join(SUBARRAY(Fresh(), 3, 2)); Join(SUBARRAY(ARRAY OF TEXT{"x", names['a'], "z"}, 1, k)); L("values");
  Reverse(SUBARRAY(names, 1, 4)); Join(names); SUBARRAY(names, 1, 4) := SUBARRAY(names, 0, 4); Join(names);
  SUBARRAY(names, 0, 2) := ARRAY OF TEXT{names['d'], names['a']}; Join(names); L("texts");
  SUBARRAY(names, Tick(0), Tick(1)) := SUBARRAY(names, Tick(4), Tick(1)); N(NUMBER(SUBARRAY(names, Tick(1), Tick(3)))); N(ticks); L("once");
  WITH part = SUBARRAY(names, k, k) DO k := 0; part[1] := "!"; N(NUMBER(part)) END; Join(names); L("bound");
  FOR i := -2 TO 1 DO entries[i] := Entry{'k', VAL(i, LONGINT)} END;
  Slide(SUBARRAY(entries, 1, 3), SUBARRAY(entries, 0, 3)); FOR i := -2 TO 1 DO G(entries[i].n) END; L("overlap behind parameters");
  chars^ := SUBARRAY(Digits, 4, 6); SUBARRAY(chars^, 4, 2)[0] := '-'; INC(SUBARRAY(chars^, 0, 1)[0]); SUBARRAY(chars^, 6, 0) := SUBARRAY(Digits, 0, k);
  N(BYTESIZE(SUBARRAY(chars^, 1, 4))); L(Text.FromChars(chars^))
END Main.
