MODULE Pathname;

IMPORT Text, TextSeq;

CONST
  Slash = '/';
  Root = "/";

PROCEDURE Valid (pn: T): BOOLEAN =
  BEGIN
    RETURN pn # NIL AND Text.FindChar(pn, '\000') < 0
  END Valid;

PROCEDURE Absolute (pn: T): BOOLEAN =
  BEGIN
    RETURN NOT Text.Empty(pn) AND Text.GetChar(pn, 0) = Slash
  END Absolute;

PROCEDURE HasArcs (pn: T): BOOLEAN =
  BEGIN
    RETURN Text.Length(pn) > ORD(Absolute(pn))
  END HasArcs;

PROCEDURE Decompose (pn: T): Arcs RAISES {Invalid} =
  VAR
    arcs := NEW(TextSeq.T).init();
    start := 0;
  BEGIN
    IF NOT Valid(pn) THEN RAISE Invalid END;
    IF Absolute(pn) THEN arcs.addhi(Root); start := 1 ELSE arcs.addhi(NIL) END;
    IF Text.Equal(pn, Root) THEN RETURN arcs END;
    FOR i := start TO Text.Length(pn) DO
      IF i = Text.Length(pn) OR Text.GetChar(pn, i) = Slash THEN
        arcs.addhi(Text.Sub(pn, start, i - start));
        start := i + 1
      END
    END;
    RETURN arcs
  END Decompose;

PROCEDURE Compose (a: Arcs): T RAISES {Invalid} =
  VAR pn := "";
  BEGIN
    IF a = NIL OR a.size() = 0 THEN RAISE Invalid END;
    IF a.getlo() # NIL THEN
      IF NOT Text.Equal(a.getlo(), Root) THEN RAISE Invalid END;
      pn := Root
    END;
    FOR i := 1 TO a.size() - 1 DO
      WITH arc = a.get(i) DO
        IF NOT Valid(arc) OR Text.FindChar(arc, Slash) >= 0 THEN RAISE Invalid END;
        IF i > 1 THEN pn := pn & "/" END;
        pn := pn & arc
      END
    END;
    RETURN pn
  END Compose;

PROCEDURE LastArcStart (pn: T): CARDINAL =
  BEGIN
    RETURN Text.FindCharR(pn, Slash) + 1
  END LastArcStart;

PROCEDURE BaseEnd (pn: T): CARDINAL =
  VAR dot := Text.FindCharR(pn, '.');
  BEGIN
    IF dot < LastArcStart(pn) OR dot = Text.Length(pn) - 1 THEN RETURN Text.Length(pn) END;
    RETURN dot
  END BaseEnd;

PROCEDURE Prefix (pn: T): T =
  BEGIN
    RETURN Text.Sub(pn, 0, MAX(LastArcStart(pn) - 1, ORD(Absolute(pn))))
  END Prefix;

PROCEDURE Last (pn: T): T =
  BEGIN
    RETURN Text.Sub(pn, LastArcStart(pn))
  END Last;

PROCEDURE Base (pn: T): T =
  BEGIN
    RETURN Text.Sub(pn, 0, BaseEnd(pn))
  END Base;

PROCEDURE LastBase (pn: T): T =
  BEGIN
    <*ASSERT HasArcs(pn) WITH "Pathname.LastBase: the pathname has no arcs"*>
    RETURN Last(Base(pn))
  END LastBase;

PROCEDURE LastExt (pn: T): TEXT =
  BEGIN
    RETURN Text.Sub(pn, BaseEnd(pn) + 1)
  END LastExt;

PROCEDURE ReplaceExt (pn: T; ext: TEXT): T =
  BEGIN
    IF LastArcStart(pn) = Text.Length(pn) THEN RETURN pn END;
    RETURN Base(pn) & "." & ext
  END ReplaceExt;

PROCEDURE Join (pn, base: T; ext: TEXT := NIL): T =
  BEGIN
    IF ext # NIL THEN base := base & "." & ext END;
    IF pn = NIL OR Text.Empty(pn) THEN RETURN base END;
    <*ASSERT NOT Absolute(base) WITH "Pathname.Join: the base is absolute"*>
    IF LastArcStart(pn) = Text.Length(pn) THEN RETURN pn & base END;
    RETURN pn & "/" & base
  END Join;

BEGIN
  Parent := "..";
  Current := "."
END Pathname.
