UNSAFE MODULE RTNew EXPORTS RTNew, RTHooks;

IMPORT Cstdlib, Cstring, RT0, RTCollectorRep, RTFailure, RTFrames, RTIO, RTMutator, RTRegion,
       RTSettings, RTSpace, RuntimeError, Word;
FROM RT0 IMPORT MaxBufferedObject;

CONST
  FirstBufferBytes = 2048; (* doubled on each refill, so that an idle thread wastes little *)
  MaxBufferBytes = 32 * 1024;
  CacheLineBytes = 64;
  TooLarge = -1;

TYPE Lengths = ARRAY OF INTEGER;

PROCEDURE Fixed (type: RT0.Type): ADDRESS =
  VAR start: ADDRESS;
  BEGIN
    IF type.traced THEN RETURN Traced(type, RTRegion.ObjectBytes(type, 0), Lengths{}) END;
    start := Cstdlib.calloc(1, RT0.HeaderBytes + type.dataBytes);
    IF start = NIL THEN RETURN NIL ELSE RETURN Label(start, type, Lengths{}) END
  END Fixed;

PROCEDURE Array (type: RT0.Type; READONLY lengths: Lengths): ADDRESS =
  VAR bytes := ArrayBytes(type, lengths);
  BEGIN
    IF bytes = TooLarge THEN RETURN NIL ELSE RETURN Traced(type, bytes, lengths) END
  END Array;

PROCEDURE ArrayBytes (type: RT0.Type; READONLY lengths: Lengths): INTEGER =
  VAR
    most := (LAST(INTEGER) - RTRegion.ChunkBytes) DIV MAX(1, (type.elementBits + 7) DIV 8);
    elements := 1;
  BEGIN
    FOR i := 0 TO LAST(lengths) DO IF lengths[i] = 0 THEN elements := 0 END END;
    FOR i := 0 TO LAST(lengths) DO
      IF elements > 0 AND lengths[i] > most DIV elements THEN RETURN TooLarge END;
      elements := elements * lengths[i]
    END;
    RETURN RTRegion.ObjectBytes(type, elements)
  END ArrayBytes;

(* Write the header and lengths of the object at "start"; return its referent. *)
PROCEDURE Label (start: ADDRESS; type: RT0.Type; READONLY lengths: Lengths): ADDRESS =
  VAR referent := start + RT0.HeaderBytes;
  BEGIN
    LOOPHOLE(referent - ADRSIZE(RT0.Type), UNTRACED REF RT0.Type)^ := type;
    FOR i := 0 TO LAST(lengths) DO
      LOOPHOLE(referent + i * ADRSIZE(INTEGER), UNTRACED REF INTEGER)^ := lengths[i]
    END;
    RETURN referent
  END Label;

(*--------------------------------------------------- the traced heap ---*)

PROCEDURE Traced (type: RT0.Type; bytes: INTEGER; READONLY lengths: Lengths): ADDRESS =
  VAR me := RTMutator.Current(); start, referent: ADDRESS := NIL; refilled := FALSE;
  BEGIN
    RTMutator.LockHeap();
    IF bytes <= MIN(me.buffer.limit - me.buffer.next, MaxBufferedObject) THEN
      start := me.buffer.next;
      INC(me.buffer.next, bytes)
    ELSE
      RTCollectorRep.CollectIfDue(bytes);
      start := Place(me, type, bytes);
      IF start = NIL AND RTCollectorRep.MakeRoom() THEN start := Place(me, type, bytes) END;
      refilled := start # NIL AND bytes <= MaxBufferedObject
    END;
    IF start # NIL THEN referent := Label(start, type, lengths) END;
    RTMutator.UnlockHeap();
    (* This is most of the work of a refill, and needs no lock. *)
    IF refilled THEN EVAL Cstring.memset(me.buffer.next, 0, me.buffer.limit - me.buffer.next) END;
    RETURN referent
  END Traced;

(* Zeroed room for an object, or NIL. After a small one, the rest of its run
   is the thread's new buffer, of which only the first header is zeroed. *)
PROCEDURE Place (me: RTMutator.T; type: RT0.Type; bytes: INTEGER): ADDRESS =
  VAR start: ADDRESS; taken := bytes; skew := Skew(type, bytes);
  BEGIN
    IF bytes > RTRegion.MaxChunkObject THEN
      start := RTSpace.TakeHuge(bytes, skew)
    ELSE
      start := RTSpace.TakeRun(bytes, MAX(bytes, NextBufferBytes(me, bytes)), skew, taken);
      IF start # NIL THEN EVAL Cstring.memset(start, 0, MIN(taken, bytes + RT0.HeaderBytes)) END
    END;
    IF start = NIL THEN RETURN NIL END;
    IF bytes <= MaxBufferedObject THEN
      me.buffer^ := RT0.AllocationBuffer{start + bytes, start + taken}
    END;
    RTCollectorRep.Charge(taken);
    RETURN start
  END Place;

(* The data of a large object start with a cache line, for the sake of vector
   instructions. *)
PROCEDURE Skew (type: RT0.Type; bytes: INTEGER): RTSpace.Skew =
  VAR before: INTEGER := RT0.HeaderBytes;
  BEGIN
    IF bytes <= MaxBufferedObject THEN RETURN 0 END;
    IF type.kind = RT0.Kind.Array THEN INC(before, type.dataBytes) END;
    RETURN Word.And((-before) MOD CacheLineBytes, -RTRegion.GranuleBytes)
  END Skew;

PROCEDURE NextBufferBytes (me: RTMutator.T; objectBytes: INTEGER): INTEGER =
  BEGIN
    IF objectBytes > MaxBufferedObject THEN RETURN 0 END;
    me.bufferBytes := MAX(FirstBufferBytes, MIN(2 * me.bufferBytes, MaxBufferBytes));
    IF RTSettings.stress THEN RETURN MIN(me.bufferBytes, RTCollectorRep.Allowance() DIV 4) END;
    RETURN me.bufferBytes
  END NextBufferBytes;

(*------------------------------------------------ for compiled code ---*)

PROCEDURE Allocate (type: RT0.Type; file: RT0.String; line: INTEGER): ADDRESS =
  VAR referent := Fixed(type);
  BEGIN
    IF referent = NIL THEN OutOfMemory(type.dataBytes, type.traced, file, line) END;
    RETURN referent
  END Allocate;

PROCEDURE AllocateArray (type: RT0.Type; lengths: UNTRACED REF INTEGER;
                         file: RT0.String; line: INTEGER): ADDRESS =
  TYPE All = UNTRACED REF ARRAY [0 .. 16_FFFF] OF INTEGER;
  BEGIN
    WITH shape = SUBARRAY(LOOPHOLE(lengths, All)^, 0, type.rank), referent = Array(type, shape) DO
      IF referent = NIL THEN OutOfMemory(ArrayBytes(type, shape), TRUE, file, line) END;
      RETURN referent
    END
  END AllocateArray;

PROCEDURE AllocateUntraced (bytes: INTEGER; file: RT0.String; line: INTEGER): ADDRESS =
  VAR referent: ADDRESS := NIL;
  BEGIN
    IF bytes >= 0 THEN referent := Cstdlib.calloc(1, MAX(bytes, 1)) END;
    IF referent = NIL THEN OutOfMemory(bytes, FALSE, file, line) END;
    RETURN referent
  END AllocateUntraced;

PROCEDURE FitsOnStack (bytes: INTEGER): BOOLEAN =
  VAR me := RTMutator.Current(); used := me.stack.base - ADR(bytes);
  BEGIN
    RETURN used >= 0 AND bytes <= (RTFrames.Size(me.stack) - used) DIV 2
  END FitsOnStack;

PROCEDURE DisposeUntraced (referent: ADDRESS) =
  BEGIN
    Cstdlib.free(referent)
  END DisposeUntraced;

PROCEDURE DisposeObject (object: ADDRESS) =
  BEGIN
    Cstdlib.free(object - RT0.HeaderBytes)
  END DisposeObject;

PROCEDURE OutOfMemory (bytes: INTEGER; traced: BOOLEAN; file: RT0.String; line: INTEGER) =
  PROCEDURE Describe () =
    BEGIN
      RTIO.PutText("out of memory: ");
      IF bytes < 0 THEN RTIO.PutText("the size given to NEW overflows"); RETURN END;
      RTIO.PutText("NEW needs ");
      RTIO.PutInt(bytes);
      RTIO.PutText(" bytes");
      IF NOT traced THEN RETURN END;
      RTIO.PutText(", and the heap has grown to ");
      RTIO.PutInt(RTRegion.mappedBytes);
      IF RTSettings.heapLimit < LAST(INTEGER) THEN
        RTIO.PutText(" of the ");
        RTIO.PutInt(RTSettings.heapLimit);
        RTIO.PutText(" that M3_HEAP_LIMIT allows")
      END
    END Describe;
  BEGIN
    RTFailure.Raise(RuntimeError.T.OutOfMemory, file, line, Describe)
  END OutOfMemory;

BEGIN
END RTNew.
