MODULE Property;

IMPORT RTType;

TYPE
  Cell = REF RECORD ref: REFANY; next: Cell END;
  Match = PROCEDURE (actual, wanted: RTType.Typecode): BOOLEAN;

REVEAL
  Set = Set_public BRANDED "Property.Set" OBJECT
          cells: Cell := NIL;
        OVERRIDES
          put       := Put;
          get       := Get;
          getSub    := GetSub;
          remove    := Remove;
          removeSub := RemoveSub;
        END;

PROCEDURE New (): Set =
  BEGIN
    RETURN NEW(Set)
  END New;

PROCEDURE Put (set: Set; ref: REFANY) =
  BEGIN
    <* ASSERT ref # NIL *>
    Unlink(set, TYPECODE(ref), IsSame);
    set.cells := NEW(Cell, ref := ref, next := set.cells)
  END Put;

PROCEDURE Get (set: Set; tc: CARDINAL): REFANY =
  BEGIN
    RETURN Find(set, tc, IsSame)
  END Get;

PROCEDURE GetSub (set: Set; tc: CARDINAL): REFANY =
  BEGIN
    RETURN Find(set, tc, RTType.IsSubtype)
  END GetSub;

PROCEDURE Remove (set: Set; tc: CARDINAL) =
  BEGIN
    Unlink(set, tc, IsSame)
  END Remove;

PROCEDURE RemoveSub (set: Set; tc: CARDINAL) =
  BEGIN
    Unlink(set, tc, RTType.IsSubtype)
  END RemoveSub;

PROCEDURE IsSame (actual, wanted: RTType.Typecode): BOOLEAN =
  BEGIN
    RETURN actual = wanted
  END IsSame;

PROCEDURE Find (set: Set; tc: CARDINAL; match: Match): REFANY =
  VAR cell := set.cells;
  BEGIN
    WHILE cell # NIL DO
      IF match(TYPECODE(cell.ref), tc) THEN RETURN cell.ref END;
      cell := cell.next
    END;
    RETURN NIL
  END Find;

PROCEDURE Unlink (set: Set; tc: CARDINAL; match: Match) =
  VAR previous: Cell := NIL; cell := set.cells;
  BEGIN
    WHILE cell # NIL AND NOT match(TYPECODE(cell.ref), tc) DO
      previous := cell;
      cell := cell.next
    END;
    IF cell = NIL THEN RETURN END;
    IF previous = NIL THEN set.cells := cell.next ELSE previous.next := cell.next END
  END Unlink;

BEGIN
END Property.
