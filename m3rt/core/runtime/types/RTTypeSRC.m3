UNSAFE MODULE RTTypeSRC;

IMPORT RT0, RTText, RTType;

PROCEDURE TypeName (ref: REFANY): TEXT =
  BEGIN
    RETURN TypecodeName(TYPECODE(ref))
  END TypeName;

PROCEDURE TypecodeName (tc: RT0.Typecode): TEXT =
  BEGIN
    RETURN RTText.FromString(RTType.Get(tc).name)
  END TypecodeName;

BEGIN
END RTTypeSRC.
