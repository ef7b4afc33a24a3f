(* Local procedures reach parameters and variables of every kind at every depth, and are handed on in every mode. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Act = PROCEDURE (); Spot = RECORD x, y: INTEGER END; Runner = OBJECT METHODS run(a: Act) := Run END;
EXCEPTION Note(INTEGER);
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Run(<*UNUSED*> r: Runner; a: Act) = BEGIN Look(a) END Run;
PROCEDURE Look(READONLY a: Act) = BEGIN WITH same = a DO Twice(same) END END Look;
PROCEDURE Twice(a: Act) = PROCEDURE Once() = BEGIN a() END Once; BEGIN Once(); Once() END Twice;
PROCEDURE Modes(value: INTEGER; VAR var: INTEGER; READONLY spot: Spot; own: ARRAY OF INTEGER; VAR open: ARRAY OF ARRAY OF CHAR) =
  PROCEDURE One() =
    VAR middle := 100;
    PROCEDURE Two() =
      PROCEDURE Three() = BEGIN INC(value); INC(var, spot.y); INC(own[LAST(own)], middle); INC(open[1, LAST(open[1])]); Sibling() END Three;
      BEGIN NEW(Runner).run(Three) END Two;
    PROCEDURE Sibling() = BEGIN INC(middle) END Sibling;
    BEGIN Two(); N(middle) END One;
  BEGIN One(); N(value); N(own[1]) END Modes;
PROCEDURE Parity(n: INTEGER): TEXT =
  VAR trail := "";
  PROCEDURE Even(k: INTEGER): BOOLEAN = BEGIN trail := trail & "e"; RETURN k = 0 OR Odd(k - 1) END Even;
  PROCEDURE Odd(k: INTEGER): BOOLEAN = BEGIN trail := trail & "o"; RETURN k # 0 AND Even(k - 1) END Odd;
  BEGIN Y(Even(n)); RETURN trail END Parity;
PROCEDURE Early(): INTEGER =
  VAR a := 3; b := Double();
  PROCEDURE Double(): INTEGER = BEGIN RETURN 2 * a END Double;
  BEGIN RETURN b END Early;
PROCEDURE Knuth(k: INTEGER; x1, x2, x3, x4, x5: PROCEDURE (): INTEGER): INTEGER =
  PROCEDURE Again(): INTEGER = BEGIN DEC(k); RETURN Knuth(k, Again, x1, x2, x3, x4) END Again;
  BEGIN IF k <= 0 THEN VAR first := x4(); BEGIN RETURN first + x5() END ELSE RETURN Again() END END Knuth;
PROCEDURE Plus(): INTEGER = BEGIN RETURN 1 END Plus;
PROCEDURE Minus(): INTEGER = BEGIN RETURN -1 END Minus;
PROCEDURE Zero(): INTEGER = BEGIN RETURN 0 END Zero;
VAR total := 0; numbers := ARRAY [1..2] OF INTEGER{1, 2}; chars := ARRAY [0..1], [0..2] OF CHAR{ARRAY [0..2] OF CHAR{'a', ..}, ..}; any: REFANY := "held";
BEGIN
  Modes(5, total, Spot{1, 20}, numbers, chars); N(total); N(numbers[2]); L(Fmt.Char(chars[1, 2]));
  L(Parity(3)); N(Early()); N(Knuth(10, Plus, Minus, Minus, Plus, Zero)); L("man or boy");
  TRY RAISE Note(4) EXCEPT Note(n) => PROCEDURE Grow() = BEGIN n := n * n END Grow; BEGIN Twice(Grow); N(n) END END;
  TYPECASE any OF TEXT(t) => PROCEDURE Say() = BEGIN S(t) END Say; BEGIN Twice(Say) END ELSE END;
  WITH e = numbers[1] DO PROCEDURE Bump() = BEGIN INC(e, 10) END Bump; BEGIN Look(Bump) END END; N(numbers[1]); L("bound names")
END Main.
