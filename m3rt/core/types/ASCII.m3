MODULE ASCII;

CONST CaseDistance = ORD('a') - ORD('A');

BEGIN
  FOR c := FIRST(Range) TO LAST(Range) DO
    Upper[c] := VAL(ORD(c) - CaseDistance * ORD(c IN Lowers), Range);
    Lower[c] := VAL(ORD(c) + CaseDistance * ORD(c IN Uppers), Range);
    IF c IN Graphics THEN Control[c] := VAL(ORD(c) MOD 32, Range) ELSE Control[c] := c END
  END
END ASCII.
