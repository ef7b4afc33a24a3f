UNSAFE MODULE RTRegion;

IMPORT RT0, RTOS, RTSettings, Word;

PROCEDURE Find (address: ADDRESS): T =
  VAR slot := SlotOf(address);
  BEGIN
    IF slot >= LevelSize * LevelSize OR leaves[slot DIV LevelSize] = NIL THEN RETURN NIL END;
    WITH entry = leaves[slot DIV LevelSize][slot MOD LevelSize] DO
      IF address < entry.end THEN RETURN entry.region ELSE RETURN NIL END
    END
  END Find;

PROCEDURE SlotOf (address: ADDRESS): INTEGER =
  BEGIN
    RETURN Word.RightShift(LOOPHOLE(address, Word.T), ChunkShift)
  END SlotOf;

(* Set the table's entries for a range. Fails if there is no memory for the
   table. *)
PROCEDURE Enter (start: ADDRESS; bytes: INTEGER; entry: Entry): BOOLEAN =
  VAR first := SlotOf(start); last := SlotOf(start + bytes - 1);
  BEGIN
    FOR i := first DIV LevelSize TO last DIV LevelSize DO
      IF leaves[i] = NIL THEN leaves[i] := RTOS.Map(LevelSize * BYTESIZE(Entry)) END;
      IF leaves[i] = NIL THEN RETURN FALSE END
    END;
    FOR slot := first TO last DO leaves[slot DIV LevelSize][slot MOD LevelSize] := entry END;
    RETURN TRUE
  END Enter;

(*----------------------------------------------------------- mapping ---*)

PROCEDURE NewChunk (): T =
  VAR chunk := New(ChunkBytes);
  BEGIN
    IF chunk # NIL THEN chunk.extent := FirstLine END;
    RETURN chunk
  END NewChunk;

PROCEDURE NewHuge (objectBytes: INTEGER): T =
  VAR region: T;
  BEGIN
    IF objectBytes > LAST(INTEGER) - 2 * ChunkBytes THEN RETURN NIL END;
    region := New(HugeOffset + objectBytes + (-HugeOffset - objectBytes) MOD RTOS.PageBytes());
    IF region # NIL THEN region.huge := TRUE END;
    RETURN region
  END NewHuge;

PROCEDURE New (bytes: INTEGER): T =
  VAR region: T;
  BEGIN
    IF bytes > MAX(RTSettings.heapLimit, ChunkBytes) - mappedBytes THEN RETURN NIL END;
    region := MapAligned(bytes);
    IF region = NIL THEN RETURN NIL END;
    IF NOT Enter(region, bytes, Entry{region, LOOPHOLE(region, ADDRESS) + bytes}) THEN
      RTOS.Unmap(region, bytes);
      RETURN NIL
    END;
    (* Clearing a huge page would double the life of a small program. *)
    IF mappedBytes > 0 THEN RTOS.PreferHugePages(region, bytes) END;
    region.bytes := bytes;
    INC(mappedBytes, bytes);
    peakBytes := MAX(peakBytes, mappedBytes);
    RETURN region
  END New;

PROCEDURE MapAligned (bytes: INTEGER): ADDRESS =
  VAR start := RTOS.Map(bytes + ChunkBytes); lead := (-LOOPHOLE(start, INTEGER)) MOD ChunkBytes;
  BEGIN
    IF start = NIL THEN RETURN NIL END;
    RTOS.Unmap(start, lead);
    RTOS.Unmap(start + lead + bytes, ChunkBytes - lead);
    RETURN start + lead
  END MapAligned;

PROCEDURE Dispose (region: T) =
  BEGIN
    DEC(mappedBytes, region.bytes);
    EVAL Enter(region, region.bytes, Entry{NIL, NIL});
    RTOS.Unmap(region, region.bytes)
  END Dispose;

(*------------------------------------------------------------- marks ---*)

CONST MarkWordBytes = Word.Size * GranuleBytes; (* what one word of marks covers *)

PROCEDURE BitOf (offset: INTEGER): Word.T =
  BEGIN
    RETURN Word.LeftShift(1, offset DIV GranuleBytes MOD Word.Size)
  END BitOf;

PROCEDURE IsMarked (region: T; offset: INTEGER): BOOLEAN =
  BEGIN
    RETURN Word.And(region.marks[offset DIV MarkWordBytes], BitOf(offset)) # 0
  END IsMarked;

PROCEDURE SetMark (region: T; offset: INTEGER) =
  BEGIN
    WITH word = region.marks[offset DIV MarkWordBytes] DO word := Word.Or(word, BitOf(offset)) END
  END SetMark;

PROCEDURE ClearMark (region: T; offset: INTEGER) =
  BEGIN
    WITH word = region.marks[offset DIV MarkWordBytes] DO
      word := Word.And(word, Word.Not(BitOf(offset)))
    END
  END ClearMark;

PROCEDURE NextMark (chunk: T; offset: INTEGER): INTEGER =
  VAR end := chunk.extent * LineBytes;
  BEGIN
    WHILE offset < end DO
      IF chunk.marks[offset DIV MarkWordBytes] = 0 THEN
        INC(offset, MarkWordBytes - offset MOD MarkWordBytes)
      ELSIF IsMarked(chunk, offset) THEN
        RETURN offset
      ELSE
        INC(offset, GranuleBytes)
      END
    END;
    RETURN end
  END NextMark;

PROCEDURE PreviousMark (chunk: T; offset: INTEGER): INTEGER =
  BEGIN
    DEC(offset, offset MOD GranuleBytes);
    WHILE chunk.lines[offset DIV LineBytes] # Line.Free DO
      IF chunk.marks[offset DIV MarkWordBytes] = 0 THEN
        DEC(offset, offset MOD MarkWordBytes)
      ELSIF IsMarked(chunk, offset) THEN
        RETURN offset
      END;
      DEC(offset, GranuleBytes)
    END;
    RETURN -1
  END PreviousMark;

(*----------------------------------------------------------- objects ---*)

PROCEDURE Referent (region: T; offset: INTEGER): ADDRESS =
  BEGIN
    RETURN LOOPHOLE(region, ADDRESS) + offset + RT0.HeaderBytes
  END Referent;

PROCEDURE TypeOf (referent: ADDRESS): RT0.Type =
  BEGIN
    RETURN LOOPHOLE(referent - ADRSIZE(RT0.Type), UNTRACED REF RT0.Type)^
  END TypeOf;

PROCEDURE Elements (referent: ADDRESS): INTEGER =
  VAR product := 1;
  BEGIN
    FOR i := 0 TO TypeOf(referent).rank - 1 DO
      product := Word.Times(product, LOOPHOLE(referent + i * ADRSIZE(INTEGER), UNTRACED REF INTEGER)^)
    END;
    RETURN product
  END Elements;

PROCEDURE ObjectBytes (type: RT0.Type; elements: INTEGER): INTEGER =
  VAR bytes: INTEGER := RT0.HeaderBytes + type.dataBytes;
  BEGIN
    IF type.kind = RT0.Kind.Array THEN
      (* In two parts, since the count of bits could overflow. *)
      INC(bytes, elements DIV 8 * type.elementBits + (elements MOD 8 * type.elementBits + 7) DIV 8)
    END;
    RETURN bytes + (-bytes) MOD GranuleBytes
  END ObjectBytes;

PROCEDURE SizeOf (referent: ADDRESS): INTEGER =
  BEGIN
    RETURN ObjectBytes(TypeOf(referent), Elements(referent))
  END SizeOf;

BEGIN
END RTRegion.
