UNSAFE MODULE Text16Short;

IMPORT TextClass;

REVEAL
  T = Public BRANDED "Text16Short.T" OBJECT
      OVERRIDES get_info := GetInfo; get_wide_char := GetWideChar END;

PROCEDURE New (READONLY a: ARRAY OF WIDECHAR): T =
  VAR t := NEW(T, len := VAL(NUMBER(a), [0 .. MaxLength]));
  BEGIN
    SUBARRAY(t.contents, 0, t.len) := a;
    RETURN t
  END New;

PROCEDURE GetInfo (t: T; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{ADR(t.contents), t.len, wide := TRUE}
  END GetInfo;

PROCEDURE GetWideChar (t: T; i: CARDINAL): WIDECHAR =
  BEGIN
    RETURN SUBARRAY(t.contents, 0, t.len)[i]
  END GetWideChar;

BEGIN
END Text16Short.
