GENERIC MODULE SetSpecimen (Elem, Set);

IMPORT Samples, Specimen;

PROCEDURE Make (): REFANY =
  VAR set := NEW(Set.T).init();
  BEGIN
    FOR i := 0 TO Samples.LastStored DO EVAL set.insert(Elem.Nth(i)) END;
    EVAL set.delete(Elem.Nth(4));
    RETURN set
  END Make;

PROCEDURE Check (copy: REFANY) =
  VAR set: Set.T := copy;
  BEGIN
    <* ASSERT set.equal(Make()) AND set.size() = Samples.LastStored *>
    FOR i := 0 TO LAST(Samples.Index) DO
      <* ASSERT set.insert(Elem.Nth(i)) = (i <= Samples.LastStored AND i # 4) *>
    END;
    FOR i := 0 TO LAST(Samples.Index) DO <* ASSERT set.delete(Elem.Nth(i)) *> END;
    <* ASSERT set.isEmpty() *>
  END Check;

BEGIN
  Specimen.Register(Name, Make, Check)
END SetSpecimen.
