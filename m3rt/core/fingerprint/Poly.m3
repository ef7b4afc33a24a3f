UNSAFE MODULE Poly;
(* Here a polynomial is a LONGINT whose bit "63 - i" belongs to "x^i". *)

IMPORT Long;

CONST
  X64 = T{116277429, 431580288}; (* the modulus without its leading term *)
  Half = 16_100000000L;

PROCEDURE Join (READONLY p: T): LONGINT =
  BEGIN
    RETURN VAL(p[1], LONGINT) * Half + VAL(p[0], LONGINT) MOD Half
  END Join;

PROCEDURE Split (p: LONGINT): T =
  BEGIN
    RETURN T{VAL(Long.Shift(p, 32) DIV Half, Int32), VAL(p DIV Half, Int32)}
  END Split;

PROCEDURE Step (p: LONGINT): LONGINT =
  BEGIN
    RETURN Long.Xor(Long.Shift(p, -1), Long.And(p, 1L) * Join(X64))
  END Step;

PROCEDURE Sum (READONLY p, q: T): T =
  BEGIN
    RETURN Split(Long.Xor(Join(p), Join(q)))
  END Sum;

PROCEDURE TimesX (READONLY p: T): T =
  BEGIN
    RETURN Split(Step(Join(p)))
  END TimesX;

PROCEDURE Product (READONLY p, q: T): T =
  VAR product := 0L;
  BEGIN
    FOR bit := 0 TO 63 DO product := Long.Xor(Step(product), Long.Extract(Join(p), bit, 1) * Join(q)) END;
    RETURN Split(product)
  END Product;

PROCEDURE Power (d: Card32): T =
  BEGIN
    IF d = 0 THEN RETURN ONE END;
    WITH root = Power(d DIV 2), square = Product(root, root) DO
      IF d MOD 2 = 0 THEN RETURN square ELSE RETURN TimesX(square) END
    END
  END Power;

PROCEDURE ComputeMod (READONLY init: T; addr: ADDRESS; len: INTEGER): T =
  VAR p := Join(init);
  BEGIN
    FOR i := 0 TO len - 1 DO
      FOR bit := 0 TO 7 DO p := Step(p) END;
      p := Long.Xor(p, Long.Shift(VAL(LOOPHOLE(addr + i, UNTRACED REF Byte)^, LONGINT), 56))
    END;
    RETURN Split(p)
  END ComputeMod;

PROCEDURE ToBytes (READONLY t: T; VAR b: Bytes) =
  BEGIN
    FOR i := 0 TO LAST(b) DO b[i] := VAL(Long.Extract(Join(t), 8 * i, 8), INTEGER) END
  END ToBytes;

PROCEDURE FromBytes (READONLY b: Bytes; VAR t: T) =
  BEGIN
    t := ComputeMod(ZERO, ADR(b), NUMBER(b))
  END FromBytes;

BEGIN
END Poly.
