GENERIC MODULE ListSpecimen (Elem, List);

IMPORT Specimen;

PROCEDURE Make (): REFANY =
  BEGIN
    RETURN List.List3(Elem.Nth(9), Elem.Nth(8), Elem.Nth(7))
  END Make;

PROCEDURE Check (copy: REFANY) =
  VAR list: List.T := copy;
  BEGIN
    <* ASSERT List.Member(list, Elem.Nth(8)) AND NOT List.Member(list, Elem.Nth(6)) *>
    list := List.ReverseD(List.AppendD(list, List.List1(Elem.Nth(6))));
    <* ASSERT List.Length(list) = 4 *>
    FOR i := 0 TO 3 DO <* ASSERT Elem.Equal(List.Nth(list, i), Elem.Nth(6 + i)) *> END
  END Check;

BEGIN
  Specimen.Register(Name, Make, Check)
END ListSpecimen.
