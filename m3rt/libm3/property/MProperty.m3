MODULE MProperty;

IMPORT Property;

REVEAL
  Set = Set_public BRANDED "MProperty.Set" OBJECT
        OVERRIDES
          put       := Put;
          get       := Get;
          getSub    := GetSub;
          remove    := Remove;
          removeSub := RemoveSub;
        END;

PROCEDURE New (): Set =
  BEGIN
    RETURN NEW(Set, m := NEW(MUTEX))
  END New;

PROCEDURE Put (set: Set; ref: REFANY) =
  BEGIN
    LOCK set.m DO Property.Set.put(set, ref) END
  END Put;

PROCEDURE Get (set: Set; tc: CARDINAL): REFANY =
  BEGIN
    LOCK set.m DO RETURN Property.Set.get(set, tc) END
  END Get;

PROCEDURE GetSub (set: Set; tc: CARDINAL): REFANY =
  BEGIN
    LOCK set.m DO RETURN Property.Set.getSub(set, tc) END
  END GetSub;

PROCEDURE Remove (set: Set; tc: CARDINAL) =
  BEGIN
    LOCK set.m DO Property.Set.remove(set, tc) END
  END Remove;

PROCEDURE RemoveSub (set: Set; tc: CARDINAL) =
  BEGIN
    LOCK set.m DO Property.Set.removeSub(set, tc) END
  END RemoveSub;

BEGIN
END MProperty.
