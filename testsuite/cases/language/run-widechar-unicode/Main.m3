(* With --widechar 32, WIDECHAR is an ordinal type of 32 bits that ends at U+10FFFF. *)
MODULE Main;
IMPORT IO, Fmt, RuntimeError;

TYPE
  Music = [W'\U01D11E' .. W'\U01D121'];
  Padded = RECORD byte: CHAR; wide: WIDECHAR END;
  Packed = RECORD low: BITS 3 FOR [0 .. 7]; a, b: BITS 21 FOR WIDECHAR END;

PROCEDURE Put (n: INTEGER) = BEGIN IO.Put(Fmt.Int(n, 16) & " ") END Put;
PROCEDURE Line (topic: TEXT) = BEGIN IO.Put(topic & "\n") END Line;

PROCEDURE PutValue (code: INTEGER) =
  BEGIN
    TRY Put(ORD(VAL(code, WIDECHAR))) EXCEPT RuntimeError.E => IO.Put("none ") END
  END PutValue;

VAR
  clef := W'𝄞';
  packed := Packed{5, LAST(WIDECHAR), W'\u010000'};
  rank := ARRAY Music OF INTEGER{1, 2, 3, 4};
  all := NEW(REF SET OF WIDECHAR);
  byte: CHAR;
BEGIN
  Put(ORD(LAST(WIDECHAR))); Put(NUMBER(WIDECHAR)); Line("range");
  Put(BYTESIZE(WIDECHAR)); Put(BYTESIZE(Padded)); Put(BYTESIZE([W'a' .. W'\xFFFF'])); Put(BYTESIZE(all^)); Line("sizes");
  Put(ORD(clef)); Put(ORD(W'\U10FFFF')); Put(ORD(W'\xD834')); Put(ORD(W'\177777')); Line("literals");
  PutValue(16_10FFFF); PutValue(16_110000); PutValue(-1); Line("values");
  DEC(packed.b); Put(packed.low); Put(ORD(packed.a)); Put(ORD(packed.b)); Line("packed");
  INC(clef, 2); Put(rank[clef]); Line("index");
  all^ := SET OF WIDECHAR{W'a', clef, LAST(WIDECHAR)};
  FOR c := FIRST(WIDECHAR) TO LAST(WIDECHAR) DO IF c IN all^ THEN Put(ORD(c)) END END; Line("set");
  FOR c := W'\xFFFF' TO W'\U010001' DO
    CASE c OF W'\x0000' => Put(0) | W'\U010000' => Put(1) | W'\U010001' .. LAST(WIDECHAR) => Put(2) ELSE Put(3) END
  END;
  Line("labels");
  clef := W'\U010041';
  byte := clef; (* TRAP value out of range: 65601 is not in [0 .. 255] *)
  Put(ORD(byte))
END Main.
