GENERIC MODULE Set(Elem);

REVEAL
  T = Public BRANDED OBJECT
      OVERRIDES
        isEmpty       := IsEmpty;
        subset        := Subset;
        equal         := Equal;
        intersect     := Intersect;
        union         := Union;
        intersection  := Intersection;
        diff          := Diff;
        unionD        := UnionD;
        intersectionD := IntersectionD;
        diffD         := DiffD;
      END;

PROCEDURE IsEmpty (s: T): BOOLEAN =
  BEGIN
    RETURN s.size() = 0
  END IsEmpty;

PROCEDURE Subset (s1, s2: T): BOOLEAN =
  VAR elements := s1.iterate(); e: Elem.T;
  BEGIN
    WHILE elements.next(e) DO
      IF NOT s2.member(e) THEN RETURN FALSE END
    END;
    RETURN TRUE
  END Subset;

PROCEDURE Equal (s1, s2: T): BOOLEAN =
  BEGIN
    RETURN s1.size() = s2.size() AND s1.subset(s2)
  END Equal;

PROCEDURE Intersect (s1, s2: T): BOOLEAN =
  VAR elements := s1.iterate(); e: Elem.T;
  BEGIN
    WHILE elements.next(e) DO
      IF s2.member(e) THEN RETURN TRUE END
    END;
    RETURN FALSE
  END Intersect;

PROCEDURE Union (s1, s2: T): T =
  BEGIN
    RETURN s1.copy().unionD(s2)
  END Union;

PROCEDURE Intersection (s1, s2: T): T =
  BEGIN
    RETURN s1.copy().intersectionD(s2)
  END Intersection;

PROCEDURE Diff (s1, s2: T): T =
  BEGIN
    RETURN s1.copy().diffD(s2)
  END Diff;

PROCEDURE UnionD (s1, s2: T): T =
  VAR elements := s2.iterate(); e: Elem.T;
  BEGIN
    IF s1 = s2 THEN RETURN s1 END;
    WHILE elements.next(e) DO EVAL s1.insert(e) END;
    RETURN s1
  END UnionD;

PROCEDURE IntersectionD (s1, s2: T): T =
  VAR elements := s1.copy().iterate(); e: Elem.T;
  BEGIN
    WHILE elements.next(e) DO
      IF NOT s2.member(e) THEN EVAL s1.delete(e) END
    END;
    RETURN s1
  END IntersectionD;

PROCEDURE DiffD (s1, s2: T): T =
  VAR elements: Iterator; e: Elem.T;
  BEGIN
    IF s1 = s2 THEN s2 := s1.copy() END;
    elements := s2.iterate();
    WHILE elements.next(e) DO EVAL s1.delete(e) END;
    RETURN s1
  END DiffD;

BEGIN
END Set.
