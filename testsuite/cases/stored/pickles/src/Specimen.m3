MODULE Specimen;

IMPORT SortedTextRefTbl;

VAR all := NEW(SortedTextRefTbl.Default).init();

PROCEDURE Register (name: TEXT; make: Maker; check: Checker; crosses: BOOLEAN) =
  VAR isTaken := all.put(name, NEW(T, make := make, check := check, crosses := crosses));
  BEGIN
    <* ASSERT NOT isTaken *>
  END Register;

PROCEDURE Named (name: TEXT): T =
  VAR specimen: REFANY;
  BEGIN
    <* ASSERT all.get(name, specimen) WITH name *>
    RETURN specimen
  END Named;

PROCEDURE Names (): REF ARRAY OF TEXT =
  VAR names := NEW(REF ARRAY OF TEXT, all.size()); entries := all.iterateOrdered(); specimen: REFANY;
  BEGIN
    FOR i := 0 TO LAST(names^) DO EVAL entries.next(names[i], specimen) END;
    RETURN names
  END Names;

BEGIN
END Specimen.
