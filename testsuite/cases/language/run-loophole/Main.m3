(* LOOPHOLE reads and writes the bits of a variable as another type, and measures the open array that it makes. *)
UNSAFE MODULE Main;
IMPORT IO, Fmt;
TYPE
  Byte = BITS 8 FOR [0..255]; Four = ARRAY [0..3] OF Byte; Int32 = [-2147483647 - 1..2147483647]; Halves = RECORD a, b: Int32 END;
  Cell = REF INTEGER; Day = {Mon, Tue, Wed};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Sum(READONLY bytes: ARRAY OF Byte): INTEGER = VAR sum := 0; BEGIN FOR i := 0 TO LAST(bytes) DO INC(sum, bytes[i]) END; RETURN sum END Sum;
PROCEDURE Fill(VAR bytes: ARRAY OF CHAR; c: CHAR) = BEGIN FOR i := 0 TO LAST(bytes) DO bytes[i] := c END END Fill;
PROCEDURE Punned(VAR x: REAL; VAR n: Int32): INTEGER = BEGIN x := 1.0; n := 16_40000000; RETURN TRUNC(x) END Punned;
PROCEDURE Made(): Halves = BEGIN RETURN Halves{-1, -1} END Made;
PROCEDURE Double(n: INTEGER): INTEGER = BEGIN RETURN 2 * n END Double;
VAR x := 1.0; n: Int32 := 16_01020304; long := 0L; cell := NEW(Cell); any: REFANY := cell; byte: [0..255] := 200; day := Day.Wed; code := LOOPHOLE(Double, ADDRESS);
BEGIN
  N(LOOPHOLE(x, Int32)); N(LOOPHOLE(-2.0, Int32)); INC(LOOPHOLE(x, Int32), 16_00800000); N(TRUNC(x)); N(Punned(x, LOOPHOLE(x, Int32))); L("floats");
  N(LOOPHOLE(byte, [-128..127])); N(ORD(LOOPHOLE(byte, CHAR))); N(LOOPHOLE(day, Byte)); LOOPHOLE(day, [0..255]) := 1; Y(day = Day.Tue); L(" ordinals");
  N(Sum(LOOPHOLE(n, Four))); N(Sum(LOOPHOLE(n, ARRAY OF Byte))); N(NUMBER(LOOPHOLE(long, ARRAY OF Int32))); N(LOOPHOLE(Four{7, 7, 7, 7}, Int32)); L("arrays");
  Fill(LOOPHOLE(long, ARRAY OF CHAR), '\001'); G(long); WITH h = LOOPHOLE(long, Halves) DO h.a := 0; h.b := 0 END; G(long); G(LOOPHOLE(Made(), LONGINT)); L("records");
  cell^ := 5; N(LOOPHOLE(any, Cell)^); Y(LOOPHOLE(cell, ADDRESS) = ADR(cell^)); N(LOOPHOLE(LOOPHOLE(77, ADDRESS), INTEGER)); N(LOOPHOLE(NIL, INTEGER));
  N(LOOPHOLE(code, PROCEDURE (n: INTEGER): INTEGER)(21)); L("references")
END Main.
