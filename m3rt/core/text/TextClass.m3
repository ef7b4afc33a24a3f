UNSAFE MODULE TextClass;

IMPORT RTText;

PROCEDURE GetChar (t: TEXT; i: CARDINAL): CHAR =
  BEGIN
    RETURN VAL(ORD(t.get_wide_char(i)), CHAR)
  END GetChar;

PROCEDURE GetWideChar (t: TEXT; i: CARDINAL): WIDECHAR =
  BEGIN
    RETURN VAL(ORD(t.get_char(i)), WIDECHAR)
  END GetWideChar;

PROCEDURE GetChars (t: TEXT; VAR a: ARRAY OF CHAR; start: CARDINAL) =
  VAR info := InfoOf(t); count := MIN(NUMBER(a), info.length - start);
  BEGIN
    IF info.start = NIL THEN
      FOR i := 0 TO count - 1 DO a[i] := t.get_char(start + i) END
    ELSIF count > 0 THEN
      RTText.Copy(t, start, count, ADR(a[0]), wide := FALSE)
    END
  END GetChars;

PROCEDURE GetWideChars (t: TEXT; VAR a: ARRAY OF WIDECHAR; start: CARDINAL) =
  VAR info := InfoOf(t); count := MIN(NUMBER(a), info.length - start);
  BEGIN
    IF info.start = NIL THEN
      FOR i := 0 TO count - 1 DO a[i] := t.get_wide_char(start + i) END
    ELSIF count > 0 THEN
      RTText.Copy(t, start, count, ADR(a[0]), wide := TRUE)
    END
  END GetWideChars;

PROCEDURE InfoOf (t: TEXT): Info =
  VAR info: Info;
  BEGIN
    t.get_info(info);
    RETURN info
  END InfoOf;

BEGIN
END TextClass.
