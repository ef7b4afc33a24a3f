UNSAFE MODULE PickleOut;

IMPORT IntIntTbl, PickleBlock, PickleBuffer, PickleCells, PickleFormat, PickleSlots;
IMPORT RefSeq, RTTypeFP, Text, Thread, Word, Wr;
FROM PickleFormat IMPORT Error, Tag;

REVEAL
  T = Public BRANDED "PickleOut.T" OBJECT
        checksum     : Word.T := 0;
        number, block: PickleBuffer.T;
        types        : IntIntTbl.T; (* from typecodes to their numbers *)
        ids          : IntIntTbl.T; (* from the identities of references to their numbers *)
        written      : RefSeq.T;    (* keeps those alive, so that no identity is used again *)
        cells        : PickleCells.T;
      END;

PROCEDURE New (): T =
  BEGIN
    RETURN NEW(T, types := NEW(IntIntTbl.Default).init(), ids := NEW(IntIntTbl.Default).init(),
               written := NEW(RefSeq.T).init(), cells := NEW(PickleCells.T))
  END New;

PROCEDURE Header (out: T) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    FOR i := 0 TO Text.Length(PickleFormat.Magic) - 1 DO
      Fixed(out, VAL(ORD(Text.GetChar(PickleFormat.Magic, i)), LONGINT), 1)
    END;
    Fixed(out, VAL(PickleFormat.Version, LONGINT), 1)
  END Header;

PROCEDURE Trailer (out: T) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    Fixed(out, VAL(out.checksum, LONGINT), PickleFormat.ChecksumBytes)
  END Trailer;

PROCEDURE Chars (out: T; READONLY chars: ARRAY OF CHAR) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    out.checksum := PickleBuffer.Checksum(out.checksum, chars);
    Wr.PutString(out.wr, chars)
  END Chars;

PROCEDURE Send (out: T; READONLY buffer: PickleBuffer.T) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    Chars(out, SUBARRAY(buffer.chars^, 0, buffer.length))
  END Send;

PROCEDURE Fixed (out: T; value: LONGINT; bytes: [0 .. 8]) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleBuffer.Clear(out.number);
    PickleBuffer.PutFixed(out.number, value, bytes);
    Send(out, out.number)
  END Fixed;

PROCEDURE Unsigned (out: T; value: LONGINT) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleBuffer.Clear(out.number);
    PickleBuffer.PutUnsigned(out.number, value);
    Send(out, out.number)
  END Unsigned;

PROCEDURE Signed (out: T; value: LONGINT) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleBuffer.Clear(out.number);
    PickleBuffer.PutSigned(out.number, value);
    Send(out, out.number)
  END Signed;

PROCEDURE PutTag (out: T; tag: Tag) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    Fixed(out, VAL(ORD(tag), LONGINT), 1)
  END PutTag;

PROCEDURE Type (out: T; tc: CARDINAL) RAISES {Wr.Failure, Thread.Alerted} =
  VAR number: INTEGER;
  BEGIN
    IF out.types.get(tc, number) THEN
      Unsigned(out, VAL(number, LONGINT))
    ELSE
      EVAL out.types.put(tc, out.types.size() + 1);
      Unsigned(out, 0L);
      WITH fingerprint = RTTypeFP.ToFingerprint(tc).byte DO
        FOR i := 0 TO LAST(fingerprint) DO Fixed(out, VAL(fingerprint[i], LONGINT), 1) END
      END
    END
  END Type;

PROCEDURE Earlier (out: T; ref: REFANY): BOOLEAN RAISES {Wr.Failure, Thread.Alerted} =
  VAR id: INTEGER;
  BEGIN
    IF out.ids.get(PickleSlots.Identity(ref), id) THEN
      PutTag(out, Tag.Earlier);
      Unsigned(out, VAL(id, LONGINT));
      RETURN TRUE
    END;
    EVAL out.ids.put(PickleSlots.Identity(ref), out.written.size());
    out.written.addhi(ref);
    RETURN FALSE
  END Earlier;

PROCEDURE PutText (out: T; text: TEXT) RAISES {Wr.Failure, Thread.Alerted} =
  VAR length := Text.Length(text);
  BEGIN
    PickleBuffer.Clear(out.block);
    IF Text.HasWideChars(text) THEN
      PutTag(out, Tag.WideText);
      FOR i := 0 TO length - 1 DO PickleBuffer.PutUnsigned(out.block, VAL(ORD(Text.GetWideChar(text, i)), LONGINT)) END
    ELSE
      PutTag(out, Tag.Text);
      PickleBuffer.Reserve(out.block, length);
      Text.SetChars(out.block.chars^, text);
      out.block.length := length
    END;
    SendBlock(out)
  END PutText;

PROCEDURE Referent (out: T; ref: REFANY) RAISES {Error, Wr.Failure, Thread.Alerted} =
  BEGIN
    PickleBuffer.Clear(out.block);
    PickleBlock.Encode(ref, out.block, out.slots);
    SendBlock(out)
  END Referent;

PROCEDURE Cell (out: T; READONLY slot: PickleSlots.Slot) RAISES {Error, Wr.Failure, Thread.Alerted} =
  VAR number := PickleCells.Meet(out.cells, slot);
  BEGIN
    Unsigned(out, VAL(number, LONGINT));
    IF number > 0 THEN RETURN END;
    PickleBuffer.Clear(out.block);
    PickleBlock.EncodeCell(slot, out.block, out.slots);
    SendBlock(out)
  END Cell;

PROCEDURE SendBlock (out: T) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    Unsigned(out, VAL(out.block.length, LONGINT));
    Send(out, out.block)
  END SendBlock;

BEGIN
END PickleOut.
