INTERFACE ShapeRep;
FROM Shape IMPORT T, List;
IMPORT Shape AS S;
CONST Corners = 4;
REVEAL
  T = BRANDED OBJECT side := 2 METHODS area(): INTEGER := Area END;
  List = BRANDED REF RECORD head: T; tail: List := NIL END;
  S.Row = BRANDED REF ARRAY OF T;
PROCEDURE Area(t: T): INTEGER;
END ShapeRep.
