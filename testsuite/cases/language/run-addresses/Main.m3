(* ADR and address arithmetic reach fields and elements where C would put them, and stores through them are seen. *)
UNSAFE MODULE Main;
IMPORT IO, Fmt;
TYPE Mixed = RECORD c: CHAR; half: [0..65535]; d: CHAR; x: REAL; row: ARRAY [0..2] OF INTEGER END; Ptr = UNTRACED REF INTEGER;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Where(READONLY n: INTEGER): ADDRESS = BEGIN RETURN ADR(n) END Where;
PROCEDURE Start(READONLY v: ARRAY OF INTEGER): ADDRESS = BEGIN RETURN ADR(v[0]) END Start;
PROCEDURE Local(n: INTEGER): INTEGER = VAR k := 1; p: Ptr := ADR(k); BEGIN p^ := 10; p := ADR(n); INC(p^); RETURN k + n END Local;
PROCEDURE Slot(): UNTRACED REF ADDRESS = BEGIN INC(calls); RETURN ADR(a) END Slot;
VAR m := Mixed{'c', 1, 'd', 2.0, ARRAY [0..2] OF INTEGER{10, 20, 30}}; a: ADDRESS; p: Ptr; grid := NEW(REF ARRAY OF ARRAY OF CHAR, 3, 5); calls := 0;
BEGIN
  N(ADR(m.c) - ADR(m)); N(ADR(m.half) - ADR(m)); N(ADR(m.d) - ADR(m)); N(ADR(m.x) - ADR(m)); N(ADR(grid[2, 1]) - ADR(grid[0, 0])); N(ADR(m) - ADR(m.x)); L("offsets");
  p := ADR(m.row[0]) + ADRSIZE(INTEGER); N(p^); p^ := 21; N(m.row[1]); INC(p, ADRSIZE(p^)); N(p^); DEC(p, 2 * ADRSIZE(p^)); N(p^); L("walked");
  a := ADR(m.c); INC(a); INC(Slot()^, 4); DEC(a); N(calls); L(Fmt.Char(LOOPHOLE(a, UNTRACED REF CHAR)^) & Fmt.Char(LOOPHOLE(a - 4, UNTRACED REF CHAR)^));
  Y(ADR(m.c) < a); Y(a >= ADR(m.x)); Y(Where(m.row[2]) = ADR(m.row[2])); Y(Start(SUBARRAY(m.row, 1, 1)) = ADR(m.row[1])); Y(LOOPHOLE(-1, ADDRESS) > a); N(Local(5)); L("compared")
END Main.
