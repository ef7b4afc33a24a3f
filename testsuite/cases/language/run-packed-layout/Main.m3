(* Packed fields lie next to each other at any width, and take sets, records, characters and LONGINT values. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Pair = RECORD lo, hi: BITS 4 FOR [0..15] END;
  Flags = SET OF [0..4];
  Cell = RECORD
    flags: BITS 5 FOR Flags; sign: BITS 1 FOR [-1..0]; letter: BITS 7 FOR ['\000'..'\177']; spare: BITS 3 FOR BOOLEAN;
    pair: BITS 8 FOR Pair; roomy: BITS 8 FOR [-2..2]
  END;
  Wide = RECORD a: BITS 20 FOR [0..16_FFFFF]; b: BITS 12 FOR [-2048..2047]; c: BITS 32 FOR [0L..16_FFFFFFFFL]; d: BITS 40 FOR [-500000000000L..500000000000L] END;
  Loose = RECORD a: BITS 1 FOR BOOLEAN; n: INTEGER; b: BITS 2 FOR [0..3]; c: CHAR; x: BITS 32 FOR REAL END;
  Byte = BITS 8 FOR [0..255];
CONST Full = Cell{Flags{0, 4}, -1, '~', TRUE, Pair{1, 14}, -2};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Show(c: Cell; t: TEXT) =
  BEGIN FOR i := 0 TO 4 DO Y(i IN c.flags) END; N(c.sign); N(ORD(c.letter)); Y(c.spare); N(c.pair.lo); N(c.pair.hi); N(c.roomy); L(t) END Show;
PROCEDURE Swap(VAR p: Pair) = BEGIN p := Pair{p.hi, p.lo} END Swap;
PROCEDURE Twice(b: Byte): Byte = BEGIN RETURN 2 * b END Twice;
PROCEDURE Look(READONLY n: INTEGER): INTEGER = BEGIN RETURN n END Look;
VAR c := Full; w := Wide{16_FFFFF, -2048, 16_80000001L, -500000000000L}; l := Loose{TRUE, -1, 2, 'c', 1.5}; p: Pair; byte: Byte := 100; k := 3;
BEGIN
  N(BITSIZE(Cell)); N(BITSIZE(Pair)); N(BITSIZE(BITS 5 FOR Flags)); N(BYTESIZE(Byte)); L("sizes");
  Show(c, "constant");
  c.flags := c.flags / Flags{k..4}; INC(c.sign); DEC(c.letter, 61); c.spare := NOT c.spare; p := c.pair; Swap(p); c.pair := p; INC(c.roomy, 4);
  Show(c, "changed");
  Y(c = Cell{Flags{0, k}, 0, 'A', FALSE, Pair{14, 1}, 2}); Y(c = Full); Y(c.pair = p); Y(c.flags <= Flags{0..k}); L(" compared");
  DEC(w.a); w.b := w.b + 4095; N(w.a); N(w.b); G(w.c); G(w.d); w.d := -w.d; INC(w.c); G(w.c); G(w.d); L("wide");
  l.b := k; l.a := FALSE; l.x := l.x * 2.0; N(l.n); N(l.b); N(TRUNC(l.x)); L(Fmt.Char(l.c));
  N(Twice(byte)); N(Look(w.b)); N(MAX(p.lo, p.hi)); N(-p.lo DIV 4); FOR i := p.hi TO l.b DO N(i) END; CASE p.lo OF 14 => L("operands") ELSE END
END Main.
