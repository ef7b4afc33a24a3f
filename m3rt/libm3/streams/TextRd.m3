MODULE TextRd;

IMPORT RdClass, Text;
FROM RdClass IMPORT SeekResult;

CONST MaxBufferSize = 4096;

REVEAL
  T = Public BRANDED "TextRd.T" OBJECT
    text: TEXT;
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length;
    close := Close;
  END;

PROCEDURE New (t: TEXT): T =
  BEGIN
    RETURN NEW(T).init(t)
  END New;

PROCEDURE Init (rd: T; t: TEXT): T =
  VAR size := MIN(Text.Length(t), MaxBufferSize);
  BEGIN
    RdClass.Init(rd);
    IF rd.buff = NIL OR NUMBER(rd.buff^) < size THEN rd.buff := NEW(REF ARRAY OF CHAR, size) END;
    rd.text := t;
    rd.closed := FALSE;
    rd.seekable := TRUE;
    rd.intermittent := FALSE;
    EVAL Seek(rd, 0, FALSE);
    RETURN rd
  END Init;

PROCEDURE Seek (rd: T; n: CARDINAL; <*UNUSED*> dontBlock: BOOLEAN): SeekResult =
  VAR length := Text.Length(rd.text);
  BEGIN
    rd.cur := MIN(n, length);
    rd.lo := rd.cur;
    rd.hi := MIN(length, rd.lo + NUMBER(rd.buff^));
    IF rd.cur = length THEN RETURN SeekResult.Eof END;
    Text.SetChars(rd.buff^, rd.text, rd.lo);
    RETURN SeekResult.Ready
  END Seek;

PROCEDURE Length (rd: T): INTEGER =
  BEGIN
    RETURN Text.Length(rd.text)
  END Length;

PROCEDURE Close (rd: T) =
  BEGIN
    rd.text := NIL
  END Close;

BEGIN
END TextRd.
