MODULE RandomReal;

IMPORT Random, Word;

PROCEDURE Real (r: Random.T): REAL =
  CONST Steps = Word.LeftShift(1, 24);
  BEGIN
    RETURN FLOAT(r.integer(0, Steps - 1), REAL) / FLOAT(Steps, REAL)
  END Real;

PROCEDURE Longreal (r: Random.T): LONGREAL =
  (* 53 bits, in two draws that fit in an INTEGER on every target. *)
  CONST Coarse = Word.LeftShift(1, 26); Fine = Word.LeftShift(1, 27);
  VAR
    high := FLOAT(r.integer(0, Coarse - 1), LONGREAL);
    low := FLOAT(r.integer(0, Fine - 1), LONGREAL);
  BEGIN
    RETURN (high + low / FLOAT(Fine, LONGREAL)) / FLOAT(Coarse, LONGREAL)
  END Longreal;

PROCEDURE Extended (r: Random.T): EXTENDED =
  BEGIN
    RETURN FLOAT(Longreal(r), EXTENDED)
  END Extended;

BEGIN
END RandomReal.
