UNSAFE MODULE Text8Short;

IMPORT TextClass;

REVEAL
  T = Public BRANDED "Text8Short.T" OBJECT
      OVERRIDES get_info := GetInfo; get_char := GetChar END;

PROCEDURE New (READONLY a: ARRAY OF CHAR): T =
  VAR t := NEW(T, len := VAL(NUMBER(a), [0 .. MaxLength]));
  BEGIN
    SUBARRAY(t.contents, 0, t.len) := a;
    RETURN t
  END New;

PROCEDURE GetInfo (t: T; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{ADR(t.contents), t.len, wide := FALSE}
  END GetInfo;

PROCEDURE GetChar (t: T; i: CARDINAL): CHAR =
  BEGIN
    RETURN SUBARRAY(t.contents, 0, t.len)[i]
  END GetChar;

BEGIN
END Text8Short.
