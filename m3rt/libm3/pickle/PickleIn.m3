UNSAFE MODULE PickleIn;

IMPORT Fingerprint, Fmt, IntSeq, Long, PickleBlock, PickleBuffer, PickleCells, PickleFormat, PickleSlots;
IMPORT Rd, RefSeq, RTType, RTTypeFP, Text, Thread, Word;
FROM PickleFormat IMPORT Error, Tag;

REVEAL
  T = Public BRANDED "PickleIn.T" OBJECT
        checksum     : Word.T := 0;
        number, block: PickleBuffer.T;
        types        : IntSeq.T; (* the typecodes, in the order of their numbers *)
        refs         : RefSeq.T; (* by id; NIL until noted *)
        privateRefs  : RefSeq.T; (* likewise, for the ids -1, -2 and so on *)
        cells        : PickleCells.T;
      END;

PROCEDURE New (): T =
  BEGIN
    RETURN NEW(T, types := NEW(IntSeq.T).init(), refs := NEW(RefSeq.T).init(), privateRefs := NEW(RefSeq.T).init(),
               cells := NEW(PickleCells.T))
  END New;

PROCEDURE Header (in: T) RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    FOR i := 0 TO Text.Length(PickleFormat.Magic) - 1 DO
      IF Byte(in) # ORD(Text.GetChar(PickleFormat.Magic, i)) THEN
        RAISE Error("the input is not a pickle in the format of m3")
      END
    END;
    WITH version = Byte(in) DO
      IF version # PickleFormat.Version THEN RAISE Error("the pickle has the unknown version " & Fmt.Int(version)) END
    END
  END Header;

PROCEDURE Trailer (in: T) RAISES {Error, Rd.Failure, Thread.Alerted} =
  VAR expected := Long.Extract(VAL(in.checksum, LONGINT), 0, 8 * PickleFormat.ChecksumBytes);
  BEGIN
    IF Fixed(in, PickleFormat.ChecksumBytes) # expected THEN RAISE Error("the checksum of the pickle is wrong") END;
    PickleCells.CheckFinite(in.cells)
  END Trailer;

PROCEDURE Chars (in: T; VAR chars: ARRAY OF CHAR) RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    IF Rd.GetSub(in.rd, chars) < NUMBER(chars) THEN RAISE Error(Truncated) END;
    in.checksum := PickleBuffer.Checksum(in.checksum, chars)
  END Chars;

(* Append "count" bytes. The buffer grows only as fast as they arrive, whatever
   "count" claims. *)
PROCEDURE Receive (in: T; VAR buffer: PickleBuffer.T; count: CARDINAL) RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    WHILE count > 0 DO
      WITH step = MIN(count, MAX(buffer.length, 4096)) DO
        PickleBuffer.Reserve(buffer, step);
        Chars(in, SUBARRAY(buffer.chars^, buffer.length, step));
        INC(buffer.length, step);
        DEC(count, step)
      END
    END
  END Receive;

PROCEDURE Byte (in: T): PickleBuffer.Byte RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    RETURN VAL(Fixed(in, 1), INTEGER)
  END Byte;

PROCEDURE Fixed (in: T; bytes: [0 .. 8]): LONGINT RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    PickleBuffer.Clear(in.number);
    Receive(in, in.number, bytes);
    RETURN PickleBuffer.GetFixed(in.number, bytes)
  END Fixed;

PROCEDURE ReceiveNumber (in: T) RAISES {Error, Rd.Failure, Thread.Alerted} =
  CONST MostBytes = 10;
  BEGIN
    PickleBuffer.Clear(in.number);
    REPEAT
      Receive(in, in.number, 1)
    UNTIL ORD(in.number.chars[in.number.length - 1]) < 128 OR in.number.length = MostBytes
  END ReceiveNumber;

PROCEDURE Signed (in: T): LONGINT RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    ReceiveNumber(in);
    RETURN PickleBuffer.GetSigned(in.number)
  END Signed;

PROCEDURE Count (in: T): CARDINAL RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    ReceiveNumber(in);
    RETURN PickleBuffer.ToInteger(PickleBuffer.GetUnsigned(in.number), first := 0)
  END Count;

PROCEDURE GetTag (in: T): Tag RAISES {Error, Rd.Failure, Thread.Alerted} =
  VAR byte := Byte(in);
  BEGIN
    IF byte > ORD(LAST(Tag)) THEN RAISE Error("the pickle has an unknown tag") END;
    RETURN VAL(byte, Tag)
  END GetTag;

PROCEDURE Type (in: T): CARDINAL RAISES {Error, Rd.Failure, Thread.Alerted} =
  VAR number := Count(in); fingerprint: Fingerprint.T; tc: RTType.Typecode;
  BEGIN
    IF number > in.types.size() THEN RAISE Error("the pickle refers to a type that it has not named") END;
    IF number > 0 THEN RETURN in.types.get(number - 1) END;
    FOR i := 0 TO LAST(fingerprint.byte) DO fingerprint.byte[i] := Byte(in) END;
    tc := RTTypeFP.FromFingerprint(fingerprint);
    IF tc = RTType.NoSuchType THEN RAISE Error("the pickle holds a type that this program lacks") END;
    in.types.addhi(tc);
    RETURN tc
  END Type;

PROCEDURE ReceiveBlock (in: T) RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    PickleBuffer.Clear(in.block);
    Receive(in, in.block, Count(in))
  END ReceiveBlock;

PROCEDURE GetText (in: T; tag: Tag): TEXT RAISES {Error, Rd.Failure, Thread.Alerted} =
  VAR wide: REF ARRAY OF WIDECHAR; length := 0;
  BEGIN
    IF tag # Tag.Text AND tag # Tag.WideText THEN RAISE Error("the pickle has a tag where it does not belong") END;
    ReceiveBlock(in);
    IF tag = Tag.Text THEN RETURN Text.FromChars(SUBARRAY(in.block.chars^, 0, in.block.length)) END;
    wide := NEW(REF ARRAY OF WIDECHAR, in.block.length);
    WHILE in.block.position < in.block.length DO
      wide[length] := VAL(PickleBuffer.ToInteger(PickleBuffer.GetUnsigned(in.block), 0, ORD(LAST(WIDECHAR))), WIDECHAR);
      INC(length)
    END;
    RETURN Text.FromWideChars(SUBARRAY(wide^, 0, length))
  END GetText;

PROCEDURE Referent (in: T; tc: INTEGER): REFANY RAISES {Error, Rd.Failure, Thread.Alerted} =
  BEGIN
    ReceiveBlock(in);
    RETURN PickleBlock.Decode(tc, in.block, in.slots)
  END Referent;

PROCEDURE Cell (in: T; READONLY slot: PickleSlots.Slot) RAISES {Error, Rd.Failure, Thread.Alerted} =
  VAR number := Count(in); bottom := in.slots.height;
  BEGIN
    IF number = 0 THEN
      ReceiveBlock(in);
      number := PickleCells.Add(in.cells, slot, PickleBlock.DecodeCell(slot, in.block, in.slots));
      FOR i := bottom TO in.slots.height - 1 DO in.slots.slots[i].ownerCell := number END
    END;
    PickleCells.Store(in.cells, slot, number)
  END Cell;

PROCEDURE NewId (in: T): INTEGER =
  BEGIN
    in.refs.addhi(NIL);
    RETURN in.refs.size() - 1
  END NewId;

PROCEDURE NewPrivateId (in: T): INTEGER =
  BEGIN
    in.privateRefs.addhi(NIL);
    RETURN -in.privateRefs.size()
  END NewPrivateId;

PROCEDURE Note (in: T; id: INTEGER; ref: REFANY) =
  BEGIN
    IF id >= 0 THEN in.refs.put(id, ref) ELSIF id # FIRST(INTEGER) THEN in.privateRefs.put(-1 - id, ref) END
  END Note;

PROCEDURE Noted (in: T; id: INTEGER): REFANY RAISES {Error} =
  VAR ref: REFANY := NIL;
  BEGIN
    IF 0 <= id AND id < in.refs.size() THEN ref := in.refs.get(id) END;
    IF -in.privateRefs.size() <= id AND id < 0 THEN ref := in.privateRefs.get(-1 - id) END;
    IF ref = NIL THEN RAISE Error("the pickle refers to a value that has not been read") END;
    RETURN ref
  END Noted;

BEGIN
END PickleIn.
