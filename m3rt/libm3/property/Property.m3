MODULE Property EXPORTS Property, PropertyF;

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

PROCEDURE Put (ps: Set; r: REFANY) =
  BEGIN
    <* ASSERT r # NIL *>
    Unlink(ps, TYPECODE(r), IsSame);
    ps.cells := NEW(Cell, ref := r, next := ps.cells)
  END Put;

PROCEDURE Get (ps: Set; tc: CARDINAL): REFANY =
  BEGIN
    RETURN Find(ps, tc, IsSame)
  END Get;

PROCEDURE GetSub (ps: Set; tc: CARDINAL): REFANY =
  BEGIN
    RETURN Find(ps, tc, RTType.IsSubtype)
  END GetSub;

PROCEDURE Remove (ps: Set; tc: CARDINAL) =
  BEGIN
    Unlink(ps, tc, IsSame)
  END Remove;

PROCEDURE RemoveSub (ps: Set; tc: CARDINAL) =
  BEGIN
    Unlink(ps, tc, RTType.IsSubtype)
  END RemoveSub;

PROCEDURE IsSame (actual, wanted: RTType.Typecode): BOOLEAN =
  BEGIN
    RETURN actual = wanted
  END IsSame;

PROCEDURE Find (ps: Set; tc: CARDINAL; match: Match): REFANY =
  VAR cell := ps.cells;
  BEGIN
    WHILE cell # NIL DO
      IF match(TYPECODE(cell.ref), tc) THEN RETURN cell.ref END;
      cell := cell.next
    END;
    RETURN NIL
  END Find;

PROCEDURE Unlink (ps: Set; tc: CARDINAL; match: Match) =
  VAR previous: Cell := NIL; cell := ps.cells;
  BEGIN
    WHILE cell # NIL AND NOT match(TYPECODE(cell.ref), tc) DO
      previous := cell;
      cell := cell.next
    END;
    IF cell = NIL THEN RETURN END;
    IF previous = NIL THEN ps.cells := cell.next ELSE previous.next := cell.next END
  END Unlink;

BEGIN
END Property.
