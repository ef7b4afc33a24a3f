MODULE NullWr;

IMPORT WrClass;

CONST BufferSize = 256;

REVEAL
  T = Public BRANDED "NullWr.T" OBJECT
  OVERRIDES
    init := Init;
    seek := Seek;
  END;

PROCEDURE Init (wr: T): T =
  BEGIN
    wr.buff := NEW(REF ARRAY OF CHAR, BufferSize);
    wr.closed := FALSE;
    wr.seekable := FALSE;
    wr.buffered := TRUE;
    Seek(wr, 0);
    RETURN wr
  END Init;

PROCEDURE Seek (wr: T; n: CARDINAL) =
  BEGIN
    wr.lo := n;
    wr.cur := n;
    wr.hi := n + BufferSize
  END Seek;

BEGIN
END NullWr.
