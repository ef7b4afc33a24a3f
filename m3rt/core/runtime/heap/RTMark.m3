UNSAFE MODULE RTMark;
(* An object gets its mark when it is pushed, without being read. When it is
   popped, the processor is asked to fetch it. It then waits its turn in a
   short queue, after which its lines are marked and its references pushed. *)

IMPORT Cstring, Ctypes, RT0, RTEnd, RTOS, RTRegion, Word;
FROM RTRegion IMPORT ChunkBytes, GranuleBytes, LevelSize, Line, LineBytes;

TYPE Slot = UNTRACED REF ADDRESS;

CONST SlotBytes = BYTESIZE(ADDRESS);

VAR markedBytes, unreadBytes: INTEGER;

<*EXTERNAL "llvm.prefetch.p0"*>
PROCEDURE Prefetch (address: ADDRESS; write: Ctypes.int := 0; locality: Ctypes.int := 3; data: Ctypes.int := 1);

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

(* Mark "referent", and tell whether that is news. It searches the table of
   regions by itself, since other modules are not always inlined. *)
<*INLINE*> PROCEDURE Claim (referent: ADDRESS): BOOLEAN =
  VAR
    start := referent - RT0.HeaderBytes;
    slot := Word.RightShift(LOOPHOLE(start, Word.T), RTRegion.ChunkShift);
    leaf := RTRegion.leaves[slot DIV LevelSize MOD LevelSize];
    granule := LOOPHOLE(start, INTEGER) MOD ChunkBytes DIV GranuleBytes;
    bit := Word.LeftShift(1, granule MOD Word.Size);
  BEGIN
    IF referent = NIL OR leaf = NIL OR start >= leaf[slot MOD LevelSize].end THEN RETURN FALSE END;
    WITH word = RegionAround(start).marks[granule DIV Word.Size] DO
      IF Word.And(word, bit) # 0 THEN RETURN FALSE END;
      word := Word.Or(word, bit)
    END;
    RETURN TRUE
  END Claim;

(* An object starts within the first "ChunkBytes" of its region. *)
<*INLINE*> PROCEDURE RegionAround (start: ADDRESS): RTRegion.T =
  BEGIN
    RETURN start - LOOPHOLE(start, INTEGER) MOD ChunkBytes
  END RegionAround;

<*INLINE*> PROCEDURE MarkLines (referent: ADDRESS; bytes: INTEGER) =
  VAR
    start := referent - RT0.HeaderBytes;
    offset := LOOPHOLE(start, INTEGER) MOD ChunkBytes;
    chunk := RegionAround(start);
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

(* Push the references that "words" describes, as "refWords" does, on a stack
   that has room for them. Return its new top. *)
<*INLINE*> PROCEDURE PushWords (stack, field: ADDRESS; words: Word.T): ADDRESS =
  BEGIN
    WHILE words # 0 DO
      IF Word.And(words, 1) # 0 THEN
        VAR child := LOOPHOLE(field, Slot)^;
        BEGIN
          IF Claim(child) THEN LOOPHOLE(stack, Slot)^ := child; INC(stack, SlotBytes) END
        END
      END;
      words := Word.RightShift(words, 1);
      INC(field, SlotBytes)
    END;
    RETURN stack
  END PushWords;

<*INLINE*> PROCEDURE HasRoomForWords (stack: ADDRESS): BOOLEAN =
  BEGIN
    RETURN limit - stack >= Word.Size * SlotBytes
  END HasRoomForWords;

PROCEDURE PushContents (referent: ADDRESS) =
  VAR type := RTRegion.TypeOf(referent);
  BEGIN
    IF type.refs = NIL THEN RETURN END;
    IF type.kind # RT0.Kind.Array THEN PushVariable(referent, type.refs); RETURN END;
    VAR element := referent + type.dataBytes; words := type.refWords; stride := type.elementBits DIV 8;
    BEGIN
      FOR i := 1 TO RTRegion.Elements(referent) DO
        IF words # 0 AND HasRoomForWords(top) THEN
          top := PushWords(top, element, words)
        ELSE
          PushVariable(element, type.refs)
        END;
        INC(element, stride)
      END
    END
  END PushContents;

(*----------------------------------------------------------- tracing ---*)

(* The collector's hot loop. It deals itself with the records and objects
   that "refWords" describes, keeping its state in registers. *)
PROCEDURE Drain () =
  CONST QueueLength = 16;
  VAR
    queue: ARRAY [0 .. QueueLength - 1] OF ADDRESS;
    entered, left, total := 0;
    stack := top;
    referent: ADDRESS; type: RT0.Type; bytes: INTEGER;
  BEGIN
    LOOP
      WHILE stack # bottom AND entered - left < QueueLength DO
        DEC(stack, SlotBytes);
        referent := LOOPHOLE(stack, Slot)^;
        Prefetch(referent - ADRSIZE(RT0.Type));
        Prefetch(referent + 3 * SlotBytes); (* which may be in the next cache line *)
        queue[entered MOD QueueLength] := referent;
        INC(entered)
      END;
      IF left = entered THEN EXIT END;
      referent := queue[left MOD QueueLength];
      INC(left);
      type := LOOPHOLE(referent - ADRSIZE(RT0.Type), UNTRACED REF RT0.Type)^;
      IF type.kind # RT0.Kind.Array AND (type.refWords # 0 OR type.refs = NIL) AND HasRoomForWords(stack) THEN
        bytes := Word.And(RT0.HeaderBytes + type.dataBytes + GranuleBytes - 1, -GranuleBytes);
        stack := PushWords(stack, referent, type.refWords)
      ELSE
        bytes := RTRegion.SizeOf(referent);
        IF type.refs = NIL THEN INC(unreadBytes, bytes) END;
        top := stack;
        PushContents(referent);
        stack := top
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
    markedBytes := 0;
    unreadBytes := 0;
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

PROCEDURE Finish (VAR unread: INTEGER): INTEGER =
  BEGIN
    IF limit - bottom > InitialStackBytes THEN
      RTOS.Discard(bottom + InitialStackBytes, limit - bottom - InitialStackBytes)
    END;
    unread := unreadBytes;
    RETURN markedBytes
  END Finish;

BEGIN
END RTMark.
