MODULE BundleTable;

IMPORT Bundle, BundleRep, Text;

TYPE
  T = Bundle.T OBJECT
        elements: REF ARRAY OF Element;
      OVERRIDES
        get      := Get;
        getNames := GetNames;
      END;

PROCEDURE New (READONLY elements: ARRAY OF Element): Bundle.T =
  VAR bundle := NEW(T, elements := NEW(REF ARRAY OF Element, NUMBER(elements)));
  BEGIN
    bundle.elements^ := elements;
    RETURN bundle
  END New;

PROCEDURE Get (bundle: T; name: TEXT): TEXT =
  BEGIN
    FOR i := 0 TO LAST(bundle.elements^) DO
      IF Text.Equal(bundle.elements[i].name, name) THEN RETURN bundle.elements[i].contents END
    END;
    RETURN NIL
  END Get;

PROCEDURE GetNames (bundle: T): REF ARRAY OF TEXT =
  VAR names := NEW(REF ARRAY OF TEXT, NUMBER(bundle.elements^));
  BEGIN
    FOR i := 0 TO LAST(names^) DO names[i] := bundle.elements[i].name END;
    RETURN names
  END GetNames;

BEGIN
END BundleTable.
