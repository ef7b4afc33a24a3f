(* Fmt at the edges: extreme integers, special floats, ties, and bad formats. *)
MODULE Main;

IMPORT Fmt, IEEESpecial, IO, LongReal, Real, RuntimeError, Text, Word;
FROM Fmt IMPORT Style;

PROCEDURE Show (a, b, c, d: TEXT := NIL) =
  VAR texts := ARRAY [1 .. 4] OF TEXT{a, b, c, d};
  BEGIN
    FOR i := 1 TO 4 DO
      IF texts[i] # NIL THEN IO.Put("[" & texts[i] & "]") END
    END;
    IO.Put("\n")
  END Show;

PROCEDURE Styles (x: REAL; prec: CARDINAL; literal := FALSE) =
  BEGIN
    Show(Fmt.Real(x, Style.Sci, prec, literal), Fmt.Real(x, Style.Fix, prec, literal),
         Fmt.Real(x, Style.Auto, prec, literal),
         Fmt.LongReal(FLOAT(x, LONGREAL), Style.Sci, prec, literal))
  END Styles;

PROCEDURE TryFormat (fmt: TEXT; a, b: TEXT := NIL) =
  BEGIN
    TRY Show(Fmt.F(fmt, a, b)) EXCEPT RuntimeError.E => Show("refused") END
  END TryFormat;

BEGIN
  Show(Fmt.LongInt(FIRST(LONGINT)), Fmt.LongInt(LAST(LONGINT), 16), Fmt.LongUnsigned(-1L, 10));
  Show(Fmt.Bool(Text.Length(Fmt.Int(FIRST(INTEGER), 2)) = Word.Size + 1),
       Fmt.Bool(Text.Length(Fmt.Unsigned(-1)) = Word.Size DIV 4));

  Styles(1234.5, 2);
  Styles(0.0, 0);
  Styles(-0.0, 2);
  Styles(0.0, 0, literal := TRUE);
  Styles(-0.0009765625, 2);
  Styles(999999.5, 3);
  Styles(3.0E7, 0, literal := TRUE);
  Styles(IEEESpecial.RealPosInf, 1);
  Styles(IEEESpecial.RealNegInf, 2, literal := TRUE);
  Styles(IEEESpecial.RealNan, 0);

  (* Ties are judged on the shortest digits, and go to the even one. *)
  Show(Fmt.Real(0.5, Style.Fix, 0), Fmt.Real(1.5, Style.Fix, 0), Fmt.Real(2.5, Style.Fix, 0),
       Fmt.LongReal(2.675D0, Style.Fix, 2));
  Show(Fmt.Real(0.006, Style.Fix, 2), Fmt.Real(0.0006, Style.Fix, 2), Fmt.Real(99.996, Style.Fix, 2));

  Show(Fmt.Real(Real.MaxFinite), Fmt.Real(Real.MinPos), Fmt.Real(Real.MinPosNormal));
  Show(Fmt.LongReal(LongReal.MaxFinite), Fmt.LongReal(LongReal.MinPos), Fmt.LongReal(1.0D23));
  Show(Fmt.Extended(0.1X0 + 0.2X0), Fmt.Extended(2.0X0, literal := TRUE),
       Fmt.Real(0.1, prec := LAST(CARDINAL)));
  Show(Fmt.LongReal(1.0D70, Style.Fix, 1));
  Show(Fmt.Int(Text.Length(Fmt.Real(0.0, Style.Sci, 200))), Fmt.Int(Text.Length(Fmt.Pad("x", 1001))));

  TryFormat("%%s%-", "a");
  TryFormat("%d %5 %-3s|", "a");
  TryFormat("%10s%s", "a", "");
  TryFormat("%s %s", "one");
  TryFormat("%s", "one", "two");
  TryFormat("%s%s", NIL, "two");
  Show(Fmt.Bool(Text.Equal(Fmt.F(W"\x0173%2s", W"\x0125"), W"\x0173 \x0125")))
END Main.
