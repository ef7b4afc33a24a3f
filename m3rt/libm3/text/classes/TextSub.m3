UNSAFE MODULE TextSub;

IMPORT RTText, Text, TextClass;

REVEAL
  TT = Public BRANDED "TextSub.T" OBJECT
       OVERRIDES get_info := GetInfo; get_wide_char := GetWideChar END;

PROCEDURE New (t: TEXT; start, length: CARDINAL): TEXT =
  BEGIN
    start := MIN(start, Text.Length(t));
    RETURN NEW(TT, base := t, start := start, len := MIN(length, Text.Length(t) - start))
  END New;

PROCEDURE GetInfo (t: TT; VAR info: TextClass.Info) =
  BEGIN
    t.base.get_info(info);
    info.length := t.len;
    IF info.start # NIL THEN INC(info.start, t.start * RTText.CharBytes[info.wide]) END
  END GetInfo;

PROCEDURE GetWideChar (t: TT; i: CARDINAL): WIDECHAR =
  BEGIN
    <*ASSERT i < t.len WITH "the text has no such character"*>
    RETURN Text.GetWideChar(t.base, t.start + i)
  END GetWideChar;

BEGIN
END TextSub.
