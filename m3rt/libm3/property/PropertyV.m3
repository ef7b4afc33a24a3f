MODULE PropertyV;

IMPORT Property;

PROCEDURE Put (VAR ps: Set; r: REFANY) =
  BEGIN
    IF ps = NIL THEN ps := Property.New() END;
    ps.put(r)
  END Put;

PROCEDURE Get (ps: Set; tc: CARDINAL): REFANY =
  BEGIN
    IF ps = NIL THEN RETURN NIL ELSE RETURN ps.get(tc) END
  END Get;

PROCEDURE GetSub (ps: Set; tc: CARDINAL): REFANY =
  BEGIN
    IF ps = NIL THEN RETURN NIL ELSE RETURN ps.getSub(tc) END
  END GetSub;

PROCEDURE Remove (VAR ps: Set; tc: CARDINAL) =
  BEGIN
    IF ps # NIL THEN ps.remove(tc) END
  END Remove;

PROCEDURE RemoveSub (VAR ps: Set; tc: CARDINAL) =
  BEGIN
    IF ps # NIL THEN ps.removeSub(tc) END
  END RemoveSub;

BEGIN
END PropertyV.
