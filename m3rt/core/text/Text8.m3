UNSAFE MODULE Text8;

IMPORT TextClass;

REVEAL
  T = Public BRANDED "Text8.T" OBJECT
      OVERRIDES get_info := GetInfo; get_char := GetChar END;

PROCEDURE New (READONLY a: ARRAY OF CHAR): TEXT =
  VAR t := Create(NUMBER(a));
  BEGIN
    SUBARRAY(t.contents^, 0, NUMBER(a)) := a;
    RETURN t
  END New;

PROCEDURE Create (n: CARDINAL): T =
  BEGIN
    RETURN NEW(T, contents := NEW(REF ARRAY OF CHAR, n + 1))
  END Create;

PROCEDURE GetInfo (t: T; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{ADR(t.contents[0]), LAST(t.contents^), wide := FALSE}
  END GetInfo;

PROCEDURE GetChar (t: T; i: CARDINAL): CHAR =
  BEGIN
    RETURN SUBARRAY(t.contents^, 0, LAST(t.contents^))[i]
  END GetChar;

BEGIN
END Text8.
