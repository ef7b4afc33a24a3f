MODULE Transform;

IMPORT Math, Point, Word;

TYPE Coefficients = ARRAY [0 .. 5] OF REAL;

PROCEDURE Apply (tr: T; p: Point.T): Point.T =
  VAR h := FLOAT(p.h); v := FLOAT(p.v);
  BEGIN
    RETURN Point.T{TRUNC(h * tr.a11 + v * tr.a21 + tr.a31 + 0.5), TRUNC(h * tr.a12 + v * tr.a22 + tr.a32 + 0.5)}
  END Apply;

PROCEDURE Identity (): T =
  BEGIN
    RETURN IsoScale(1.0)
  END Identity;

PROCEDURE FromPoint (READONLY p: Point.T): T =
  BEGIN
    RETURN Translate(FLOAT(p.h), FLOAT(p.v), Identity())
  END FromPoint;

PROCEDURE RotateAbout (READONLY p: Point.T; theta: REAL): T =
  BEGIN
    RETURN Compose(Rotate(theta, FromPoint(Point.Minus(p))), FromPoint(p))
  END RotateAbout;

PROCEDURE IsoScale (f: REAL): T =
  BEGIN
    RETURN AnIsoScale(f, f)
  END IsoScale;

PROCEDURE AnIsoScale (fh, fv: REAL): T =
  BEGIN
    RETURN T{fh, 0.0, 0.0, fv, 0.0, 0.0}
  END AnIsoScale;

PROCEDURE Compose (READONLY t1, t2: T): T =
  BEGIN
    RETURN T{a11 := t1.a11 * t2.a11 + t1.a12 * t2.a21,
             a12 := t1.a11 * t2.a12 + t1.a12 * t2.a22,
             a21 := t1.a21 * t2.a11 + t1.a22 * t2.a21,
             a22 := t1.a21 * t2.a12 + t1.a22 * t2.a22,
             a31 := t1.a31 * t2.a11 + t1.a32 * t2.a21 + t2.a31,
             a32 := t1.a31 * t2.a12 + t1.a32 * t2.a22 + t2.a32}
  END Compose;

PROCEDURE Translate (h, v: REAL; READONLY tr: T): T =
  BEGIN
    RETURN Compose(tr, T{1.0, 0.0, 0.0, 1.0, h, v})
  END Translate;

PROCEDURE Rotate (theta: REAL; READONLY tr: T): T =
  VAR cos := FLOAT(Math.cos(FLOAT(theta, LONGREAL))); sin := FLOAT(Math.sin(FLOAT(theta, LONGREAL)));
  BEGIN
    RETURN Compose(tr, T{cos, -sin, sin, cos, 0.0, 0.0})
  END Rotate;

PROCEDURE Scale (fh, fv: REAL; READONLY tr: T): T =
  BEGIN
    RETURN Compose(tr, AnIsoScale(fh, fv))
  END Scale;

PROCEDURE ToArray (READONLY t: T): Coefficients =
  BEGIN
    RETURN Coefficients{t.a11, t.a12, t.a21, t.a22, t.a31, t.a32}
  END ToArray;

PROCEDURE Equal (READONLY a, b: T): BOOLEAN =
  BEGIN
    RETURN a = b
  END Equal;

PROCEDURE Compare (READONLY a, b: T): [-1 .. 1] =
  VAR x := ToArray(a); y := ToArray(b);
  BEGIN
    FOR i := 0 TO LAST(x) DO
      IF x[i] < y[i] THEN RETURN -1 ELSIF x[i] > y[i] THEN RETURN 1 END
    END;
    RETURN 0
  END Compare;

(* Pickled tables hold the hash, so a tie must keep going away from zero. *)
PROCEDURE RoundOutwards (x: REAL): INTEGER =
  VAR whole := TRUNC(x);
  BEGIN
    RETURN whole + TRUNC(2.0 * (x - FLOAT(whole)))
  END RoundOutwards;

PROCEDURE Hash (READONLY a: T): INTEGER =
  VAR x := ToArray(a); hash := 0;
  BEGIN
    FOR i := 0 TO LAST(x) DO
      IF ABS(x[i]) < 1.0E6 THEN hash := Word.Plus(Word.Times(hash, 8191), RoundOutwards(x[i] * 1024.0)) END
    END;
    RETURN hash
  END Hash;

BEGIN
END Transform.
