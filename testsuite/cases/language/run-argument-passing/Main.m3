(* A VALUE parameter is a private copy, however large, and a result is not visible before its procedure returns. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Big = ARRAY [0..99] OF INTEGER; Spot = RECORD x, y: INTEGER END; Marks = SET OF [0..299]; Box = OBJECT big: Big END;
EXCEPTION Fail;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Unmoved(b: Big; VAR alias: Big): INTEGER = BEGIN alias[0] := -1; RETURN b[0] END Unmoved;
PROCEDURE ViaHeap(b: ARRAY OF INTEGER; m: Marks): INTEGER = BEGIN box.big[5] := -5; marks := Marks{}; RETURN b[5] + ORD(7 IN m) END ViaHeap;
PROCEDURE ViaCallback(s: Spot; change: PROCEDURE ()): INTEGER = BEGIN change(); RETURN s.x END ViaCallback;
PROCEDURE Lends(b: Big): INTEGER = BEGIN RETURN Unmoved(b, b) + b[0] END Lends;
PROCEDURE Peeks(): Spot = VAR s := Spot{7, 7}; BEGIN s.y := spot.x; RETURN s END Peeks;
PROCEDURE Halfway(): Big RAISES {Fail} = BEGIN RETURN Big{8, Throw(), ..} END Halfway;
PROCEDURE Throw(): INTEGER RAISES {Fail} = BEGIN RAISE Fail END Throw;
PROCEDURE Shrinks(v: ARRAY OF INTEGER): INTEGER =
  BEGIN IF NUMBER(v) = 1 THEN RETURN v[0] END; INC(v[1], v[0]); RETURN Shrinks(SUBARRAY(v, 1, LAST(v))) + v[1] END Shrinks;
PROCEDURE Many(a, b, c, d, e, f, g: [-9..9]; h: CHAR; s: Spot; i: BOOLEAN; j: LONGINT; k: REAL; l: [0..255]): INTEGER =
  BEGIN RETURN a - b + c - d + e - f + g + ORD(h) + s.y + ORD(i) + VAL(j, INTEGER) + TRUNC(k) + l END Many;
PROCEDURE Both(READONLY a, b: Spot): INTEGER = BEGIN RETURN 10 * a.x + b.x END Both;
PROCEDURE At(x: INTEGER): Spot = BEGIN RETURN Spot{x, 0} END At;
PROCEDURE Sum(v: ARRAY OF INTEGER): INTEGER = BEGIN INC(v[0]); RETURN v[0] END Sum;
VAR big := Big{3, ..}; box := NEW(Box, big := big); marks := Marks{7}; spot := Spot{1, 2}; total := 0;
BEGIN
  N(Unmoved(big, big)); N(ViaHeap(box.big, marks)); N(Lends(Big{4, ..}));
  PROCEDURE Move() = BEGIN spot.x := 5 END Move; BEGIN N(ViaCallback(spot, Move)) END; L("copies");
  spot := Peeks(); N(spot.x); N(spot.y); TRY big := Halfway() EXCEPT Fail => N(big[0]) END;
  TRY spot := Spot{0, Throw()} EXCEPT Fail => N(spot.x) END; L("results");
  N(Shrinks(ARRAY OF INTEGER{1, 2, 3})); N(Many(-1, -2, -3, -4, -5, -6, -7, '\200', spot, TRUE, -100L, 2.5, 255)); N(Both(At(1), At(Both(At(0), At(2))))); L("several");
  FOR i := 1 TO 100000 DO INC(total, Sum(box.big) + Sum(ARRAY OF INTEGER{i MOD 2})) END; N(total); L("copies are freed")
END Main.
