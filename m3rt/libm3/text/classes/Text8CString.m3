UNSAFE MODULE Text8CString;

IMPORT Cstring, Ctypes, TextClass;

REVEAL
  T = Public BRANDED "Text8CString.T" OBJECT
      OVERRIDES get_info := GetInfo; get_char := GetChar END;

PROCEDURE New (s: Ctypes.char_star): TEXT =
  BEGIN
    RETURN NEW(T, str := s)
  END New;

PROCEDURE GetInfo (t: T; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{t.str, Cstring.strlen(t.str), wide := FALSE}
  END GetInfo;

PROCEDURE GetChar (t: T; i: CARDINAL): CHAR =
  BEGIN
    <*ASSERT i < Cstring.strlen(t.str) WITH "the text has no such character"*>
    RETURN LOOPHOLE(t.str + i, UNTRACED REF CHAR)^
  END GetChar;

BEGIN
END Text8CString.
