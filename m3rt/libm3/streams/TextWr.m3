MODULE TextWr;

IMPORT Text, WrClass;

CONST
  FirstCapacity = 64;
  KeptCapacity = 16 * 1024; (* "ToText" lets go of a larger buffer *)

REVEAL
  T = Public BRANDED "TextWr.T" OBJECT
    (* The window is the whole content, so "lo" and "st" are 0 while it is open. *)
    end: CARDINAL := 0; (* the length, unless "cur" has passed it *)
    atClosing := "";
  OVERRIDES
    init := Init;
    seek := Seek;
    length := Length;
    close := Close;
  END;

PROCEDURE New (): T =
  BEGIN
    RETURN NEW(T).init()
  END New;

PROCEDURE Init (wr: T): T =
  BEGIN
    wr.closed := FALSE;
    wr.seekable := TRUE;
    wr.buffered := TRUE;
    Clear(wr);
    RETURN wr
  END Init;

PROCEDURE Clear (wr: T) =
  BEGIN
    wr.atClosing := "";
    IF wr.closed THEN RETURN END;
    IF wr.buff = NIL OR NUMBER(wr.buff^) > KeptCapacity THEN
      wr.buff := NEW(REF ARRAY OF CHAR, FirstCapacity)
    END;
    wr.lo := 0;
    wr.cur := 0;
    wr.end := 0;
    wr.hi := NUMBER(wr.buff^)
  END Clear;

PROCEDURE Seek (wr: T; n: CARDINAL) =
  BEGIN
    wr.end := Length(wr);
    wr.cur := MIN(n, wr.end);
    IF wr.cur = wr.hi THEN
      WITH larger = NEW(REF ARRAY OF CHAR, 2 * wr.hi) DO
        SUBARRAY(larger^, 0, wr.hi) := wr.buff^;
        wr.buff := larger;
        wr.hi := NUMBER(larger^)
      END
    END
  END Seek;

PROCEDURE Length (wr: T): CARDINAL =
  BEGIN
    RETURN MAX(wr.end, wr.cur)
  END Length;

PROCEDURE Content (wr: T): TEXT =
  BEGIN
    IF wr.closed THEN RETURN wr.atClosing END;
    RETURN Text.FromChars(SUBARRAY(wr.buff^, 0, Length(wr)))
  END Content;

PROCEDURE Close (wr: T) =
  BEGIN
    wr.atClosing := Content(wr)
  END Close;

PROCEDURE ToText (wr: T): TEXT =
  BEGIN
    WrClass.Lock(wr);
    TRY
      WITH content = Content(wr) DO Clear(wr); RETURN content END
    FINALLY
      WrClass.Unlock(wr)
    END
  END ToText;

BEGIN
END TextWr.
