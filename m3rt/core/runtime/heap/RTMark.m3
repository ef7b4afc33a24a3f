UNSAFE MODULE RTMark;
(* An object gets its mark when it is pushed, without being read. When it is
   popped, its lines are marked and its references pushed. *)

IMPORT Cstring, RT0, RTEnd, RTOS, RTRegion, Word;
FROM RTRegion IMPORT ChunkBytes, GranuleBytes, Line, LineBytes;

TYPE Slot = UNTRACED REF ADDRESS;

CONST SlotBytes = BYTESIZE(ADDRESS);

VAR
  markedBytes: INTEGER;
  recent: RTRegion.T; (* most references stay within a region *)

(*---------------------------------------------------- the mark stack ---*)

CONST InitialStackBytes = 256 * 1024;

VAR bottom, top, limit: ADDRESS;

PROCEDURE Push (referent: ADDRESS) =
  BEGIN
    IF top = limit THEN Resize(MAX(InitialStackBytes, 2 * (limit - bottom))) END;
    LOOPHOLE(top, Slot)^ := referent;
    INC(top, SlotBytes)
  END Push;

PROCEDURE Resize (bytes: INTEGER) =
  VAR used := top - bottom; new := RTOS.Map(bytes);
  BEGIN
    IF new = NIL THEN RTEnd.Abandon("out of memory: the collector has no room to work") END;
    EVAL Cstring.memcpy(new, bottom, used);
    RTOS.Unmap(bottom, limit - bottom);
    bottom := new;
    top := new + used;
    limit := new + bytes
  END Resize;

PROCEDURE Prepare () =
  BEGIN
    IF bottom = NIL THEN Resize(InitialStackBytes) END
  END Prepare;

(*-------------------------------------------------------- one object ---*)

(* Mark "referent", and tell whether that is news. *)
<*INLINE*> PROCEDURE Claim (referent: ADDRESS): BOOLEAN =
  VAR start := referent - RT0.HeaderBytes; region := recent;
  BEGIN
    IF referent = NIL THEN RETURN FALSE END;
    IF region = NIL OR Word.GE(start - LOOPHOLE(region, ADDRESS), region.bytes) THEN
      region := RTRegion.Find(start);
      IF region = NIL THEN RETURN FALSE END;
      recent := region
    END;
    VAR
      granule := LOOPHOLE(start, INTEGER) MOD ChunkBytes DIV GranuleBytes;
      bit := Word.LeftShift(1, granule MOD Word.Size);
    BEGIN
      WITH word = region.marks[granule DIV Word.Size] DO
        IF Word.And(word, bit) # 0 THEN RETURN FALSE END;
        word := Word.Or(word, bit)
      END
    END;
    RETURN TRUE
  END Claim;

<*INLINE*> PROCEDURE MarkLines (referent: ADDRESS; bytes: INTEGER) =
  VAR
    start := referent - RT0.HeaderBytes;
    offset := LOOPHOLE(start, INTEGER) MOD ChunkBytes;
    chunk: RTRegion.T := start - offset;
    last := (offset + bytes - 1) DIV LineBytes;
  BEGIN
    IF bytes > LineBytes THEN
      IF bytes > RTRegion.MaxChunkObject THEN RETURN END;
      FOR line := offset DIV LineBytes + 1 TO last - 1 DO chunk.lines[line] := Line.Indexed END
    END;
    chunk.lines[offset DIV LineBytes] := Line.Indexed;
    chunk.lines[last] := Line.Indexed
  END MarkLines;

PROCEDURE PushVariable (address: ADDRESS; run: RT0.RefMap) =
  BEGIN
    LOOP
      PushItems(address + run.offset, run.count, run.stride, run.item);
      IF run.last THEN EXIT END;
      INC(run, ADRSIZE(RT0.RefRun))
    END
  END PushVariable;

(* "item" is NIL if each item is one reference. *)
PROCEDURE PushItems (address: ADDRESS; count, stride: INTEGER; item: RT0.RefMap) =
  BEGIN
    FOR i := 0 TO count - 1 DO
      IF item # NIL THEN
        PushVariable(address + i * stride, item)
      ELSE
        WITH referent = LOOPHOLE(address + i * stride, Slot)^ DO
          IF Claim(referent) THEN Push(referent) END
        END
      END
    END
  END PushItems;

PROCEDURE PushContents (referent: ADDRESS) =
  VAR type := RTRegion.TypeOf(referent); item := type.refs;
  BEGIN
    IF item = NIL THEN RETURN END;
    IF type.kind = RT0.Kind.Array THEN
      IF type.refWords = 1 THEN item := NIL END;
      PushItems(referent + type.dataBytes, RTRegion.Elements(referent), type.elementBits DIV 8, item)
    ELSE
      PushVariable(referent, item)
    END
  END PushContents;

(*----------------------------------------------------------- tracing ---*)

(* The collector's hot loop. It deals itself with the records and objects
   that "refWords" describes, keeping its state in registers. *)
PROCEDURE Drain () =
  VAR stack := top; total := 0; referent, field: ADDRESS; type: RT0.Type; bytes, words: INTEGER;
  BEGIN
    WHILE stack # bottom DO
      DEC(stack, SlotBytes);
      referent := LOOPHOLE(stack, Slot)^;
      type := LOOPHOLE(referent - ADRSIZE(RT0.Type), UNTRACED REF RT0.Type)^;
      words := type.refWords;
      IF type.kind = RT0.Kind.Array OR (words = 0 AND type.refs # NIL)
           OR limit - stack < Word.Size * SlotBytes THEN
        bytes := RTRegion.SizeOf(referent);
        top := stack;
        PushContents(referent);
        stack := top
      ELSE
        bytes := Word.And(RT0.HeaderBytes + type.dataBytes + GranuleBytes - 1, -GranuleBytes);
        field := referent;
        WHILE words # 0 DO
          IF Word.And(words, 1) # 0 THEN
            VAR child := LOOPHOLE(field, Slot)^;
            BEGIN
              IF Claim(child) THEN LOOPHOLE(stack, Slot)^ := child; INC(stack, SlotBytes) END
            END
          END;
          words := Word.RightShift(words, 1);
          INC(field, SlotBytes)
        END
      END;
      MarkLines(referent, bytes);
      INC(total, bytes)
    END;
    top := stack;
    INC(markedBytes, total)
  END Drain;

PROCEDURE NoteRoot (referent: ADDRESS) =
  BEGIN
    Push(referent)
  END NoteRoot;

PROCEDURE Begin () =
  VAR noted := top - bottom;
  BEGIN
    recent := NIL;
    markedBytes := 0;
    top := bottom;
    FOR offset := 0 TO noted - 1 BY SlotBytes DO
      VAR referent := LOOPHOLE(bottom + offset, Slot)^;
      BEGIN
        IF Claim(referent) THEN Push(referent) END
      END
    END;
    Drain()
  END Begin;

PROCEDURE MarkVariable (address: ADDRESS; refs: RT0.RefMap) =
  BEGIN
    PushVariable(address, refs);
    Drain()
  END MarkVariable;

PROCEDURE Mark (referent: ADDRESS) =
  BEGIN
    IF Claim(referent) THEN Push(referent); Drain() END
  END Mark;

PROCEDURE MarkOthers (referent: ADDRESS) =
  BEGIN
    IF NOT Claim(referent) THEN RETURN END;
    PushContents(referent);
    Drain();
    RTRegion.ClearMark(RTRegion.Find(referent - RT0.HeaderBytes), OffsetOf(referent))
  END MarkOthers;

PROCEDURE IsLive (referent: ADDRESS): BOOLEAN =
  VAR region := RTRegion.Find(referent - RT0.HeaderBytes);
  BEGIN
    RETURN region = NIL OR RTRegion.IsMarked(region, OffsetOf(referent))
  END IsLive;

PROCEDURE OffsetOf (referent: ADDRESS): INTEGER =
  BEGIN
    RETURN LOOPHOLE(referent - RT0.HeaderBytes, INTEGER) MOD ChunkBytes
  END OffsetOf;

PROCEDURE Finish (): INTEGER =
  BEGIN
    IF limit - bottom > InitialStackBytes THEN
      RTOS.Discard(bottom + InitialStackBytes, limit - bottom - InitialStackBytes)
    END;
    RETURN markedBytes
  END Finish;

BEGIN
END RTMark.
