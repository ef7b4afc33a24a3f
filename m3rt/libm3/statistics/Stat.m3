MODULE Stat;

IMPORT Fmt, Math, Real, Thread, Wr;

PROCEDURE Init (VAR s: T) =
  BEGIN
    s := T{0.0D0, 0.0D0, 0.0D0, maximum := -Real.MaxFinite, minimum := Real.MaxFinite}
  END Init;

PROCEDURE Accum (VAR s: T; x: REAL) =
  BEGIN
    s := Combine(s, T{1.0D0, FLOAT(x, LONGREAL), 0.0D0, x, x})
  END Accum;

PROCEDURE Combine (READONLY r, s: T): T =
  (* Working from the gap between the means avoids subtracting large squares. *)
  VAR num := r.num + s.num; gap := s.mean - r.mean;
  BEGIN
    IF r.num = 0.0D0 THEN RETURN s END;
    IF s.num = 0.0D0 THEN RETURN r END;
    WITH p = r.num / num, q = s.num / num DO
      RETURN T{num, r.mean + q * gap, p * r.variance + q * s.variance + p * q * gap * gap,
               MAX(r.maximum, s.maximum), MIN(r.minimum, s.minimum)}
    END
  END Combine;

PROCEDURE Num (READONLY s: T): REAL = BEGIN RETURN FLOAT(s.num) END Num;

PROCEDURE Mean (READONLY s: T): REAL = BEGIN RETURN FLOAT(s.mean) END Mean;

PROCEDURE Var (READONLY s: T): REAL = BEGIN RETURN FLOAT(s.variance) END Var;

PROCEDURE Max (READONLY s: T): REAL = BEGIN RETURN s.maximum END Max;

PROCEDURE Min (READONLY s: T): REAL = BEGIN RETURN s.minimum END Min;

PROCEDURE SDev (READONLY s: T): REAL =
  BEGIN
    IF s.num < 2.0D0 THEN RETURN 0.0 END;
    RETURN FLOAT(Math.sqrt(s.variance * s.num / (s.num - 1.0D0)))
  END SDev;

PROCEDURE RMS (READONLY s: T): REAL =
  BEGIN
    RETURN FLOAT(Math.sqrt(s.variance + s.mean * s.mean))
  END RMS;

PROCEDURE Print (wr: Wr.T; READONLY s: T) RAISES {Wr.Failure, Thread.Alerted} =
  PROCEDURE Figure (label: TEXT; x: REAL): TEXT =
    BEGIN
      RETURN "  " & label & ": " & Fmt.Real(x, prec := 5)
    END Figure;

  VAR line := "num: " & Fmt.LongReal(s.num, Fmt.Style.Fix, 0);
  BEGIN
    IF s.num > 0.0D0 THEN
      line := line & Figure("min", s.minimum) & Figure("max", s.maximum) & Figure("mean", Mean(s))
    END;
    IF s.num > 1.0D0 THEN line := line & Figure("dev", SDev(s)) END;
    Wr.PutText(wr, line)
  END Print;

BEGIN
END Stat.
