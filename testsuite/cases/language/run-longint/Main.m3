(* LONGINT has 64 bits on every target, with its own literals, subranges, loops, labels and conversions. *)
MODULE Main;
IMPORT IO, Fmt;
CONST Big = 5000000000L; Folded = ARRAY OF LONGINT{Big DIV -7L, Big MOD -7L, -Big DIV 7L, -Big MOD 7L, ABS(-Big) * 3L};
TYPE Near = [Big - 1L..Big + 1L]; Padded = RECORD c: CHAR; n: LONGINT; d: CHAR; m: LONGCARD END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Spread(a: INTEGER; b: LONGINT; c: CHAR; d: LONGINT; VAR e: LONGINT): LONGINT =
  BEGIN e := b - d; RETURN VAL(a, LONGINT) * d + VAL(ORD(c), LONGINT) END Spread;
PROCEDURE Name(n: LONGINT): TEXT =
  BEGIN
    CASE n OF
    | 705032704L => RETURN "low-half "
    | Big => RETURN "big "
    | FIRST(LONGINT)..-1L => RETURN "negative "
    | Big + 1L..LAST(LONGINT) => RETURN "above "
    ELSE RETURN "else "
    END
  END Name;
VAR big := Big; seven := 7L; near: Near := Big; i := -3; out: LONGINT; p := Padded{'a', -Big, 'b', LAST(LONGCARD)};
BEGIN
  G(FIRST(LONGINT)); G(LAST(LONGINT)); G(FIRST(LONGCARD)); N(BITSIZE(LONGINT)); L("range");
  G(16_FFFFFFFFFFFFFFFFL); G(16_100000000L); G(2_101L); G(8_17L); G(0L); L("literals");
  G(big DIV -seven); G(big MOD -seven); G(-big DIV seven); G(-big MOD seven); G(ABS(-big) * 3L); L("computed");
  FOR k := 0 TO LAST(Folded) DO G(Folded[k]) END; L("folded");
  G(VAL(i, LONGINT)); N(VAL(big DIV 1000L, INTEGER)); N(VAL(-seven, INTEGER)); N(ORD(VAL(seven * 10L, CHAR))); L("VAL");
  G(TRUNC(FLOAT(big, LONGREAL) * 1.5D0, LONGINT)); G(FLOOR(-5.0D9 - 0.5D0, LONGINT)); G(CEILING(FLOAT(big, EXTENDED) + 0.25X0, LONGINT));
  G(ROUND(FLOAT(seven) / 4.0, LONGINT)); L("floats");
  INC(near); G(near); DEC(near, 2L); G(near); G(MAX(near, seven)); G(MIN(-big, seven)); L("subrange");
  FOR k := big TO 0L BY -2000000000L DO G(k) END; FOR k := LAST(LONGINT) - 1L TO LAST(LONGINT) DO G(k MOD 10L) END; L("loops");
  L(Name(big) & Name(705032704L) & Name(-big) & Name(big * 2L) & Name(seven) & "labels");
  G(Spread(i, 1L, 'A', big, out)); G(out); G(p.n); Y(p.m = LAST(LONGINT)); Y(p = Padded{'a', -big, 'b', p.m}); L(" passed");
  Y(big > 705032705L); Y(big = 705032704L); Y(-big < -seven); out := LAST(LONGINT); Y(out + 1L = FIRST(LONGINT)); L(" compared")
END Main.
