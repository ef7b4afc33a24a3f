UNSAFE MODULE Text16;

IMPORT TextClass;

REVEAL
  T = Public BRANDED "Text16.T" OBJECT
      OVERRIDES get_info := GetInfo; get_wide_char := GetChar END;

PROCEDURE New (READONLY a: ARRAY OF WIDECHAR): TEXT =
  VAR t := Create(NUMBER(a));
  BEGIN
    SUBARRAY(t.contents^, 0, NUMBER(a)) := a;
    RETURN t
  END New;

PROCEDURE Create (n: CARDINAL): T =
  BEGIN
    RETURN NEW(T, contents := NEW(REF ARRAY OF WIDECHAR, n + 1))
  END Create;

PROCEDURE GetInfo (t: T; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{ADR(t.contents[0]), LAST(t.contents^), wide := TRUE}
  END GetInfo;

PROCEDURE GetChar (t: T; i: CARDINAL): WIDECHAR =
  BEGIN
    RETURN SUBARRAY(t.contents^, 0, LAST(t.contents^))[i]
  END GetChar;

BEGIN
END Text16.
