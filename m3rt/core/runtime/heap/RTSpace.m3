UNSAFE MODULE RTSpace;

IMPORT Cstring, RT0, RTOS, RTRegion, Word;
FROM RTRegion IMPORT ChunkBytes, FirstLine, GranuleBytes, HugeOffset, Line, LineBytes, Lines;

PROCEDURE LineAddress (chunk: RTRegion.T; line: INTEGER): ADDRESS =
  BEGIN
    RETURN LOOPHOLE(chunk, ADDRESS) + line * LineBytes
  END LineAddress;

PROCEDURE LinesFor (bytes: INTEGER): INTEGER =
  BEGIN
    RETURN (bytes + LineBytes - 1) DIV LineBytes
  END LinesFor;

(*------------------------------------------------------ finding room ---*)

(* A hole is a row of free lines. Requests of about the same size share a
   cursor, which passes over the chunks once between collections. So a large
   request wastes none of the small holes that it skips. *)

TYPE Cursor = RECORD chunk: RTRegion.T (* NIL before the first *); line: INTEGER END;

VAR cursors: ARRAY [0 .. RTRegion.ChunkShift] OF Cursor;

PROCEDURE TakeRun (least, most: INTEGER; skew: Skew; VAR bytes: INTEGER): ADDRESS =
  VAR fewest := LinesFor(skew + least); first: INTEGER;
  BEGIN
    WITH cursor = cursors[Log2(fewest)] DO
      REPEAT
        IF (cursor.chunk = NIL OR cursor.line = Lines) AND NOT Advance(cursor) THEN RETURN NIL END;
        first := HoleStart(cursor.chunk, cursor.line);
        cursor.line := HoleEnd(cursor.chunk, first, MIN(first + LinesFor(skew + most), Lines))
      UNTIL cursor.line - first >= fewest;
      StartRun(cursor.chunk, first * LineBytes + skew, cursor.line);
      bytes := (cursor.line - first) * LineBytes - skew;
      RETURN LineAddress(cursor.chunk, first) + skew
    END
  END TakeRun;

PROCEDURE Log2 (n: INTEGER): INTEGER =
  VAR log := 0;
  BEGIN
    WHILE n > 1 DO n := n DIV 2; INC(log) END;
    RETURN log
  END Log2;

PROCEDURE Advance (VAR cursor: Cursor): BOOLEAN =
  PROCEDURE Follow (VAR link: RTRegion.T): BOOLEAN =
    BEGIN
      IF link = NIL THEN link := RTRegion.NewChunk() END;
      IF link # NIL THEN cursor := Cursor{link, FirstLine} END;
      RETURN link # NIL
    END Follow;
  BEGIN
    IF cursor.chunk = NIL THEN RETURN Follow(chunks) ELSE RETURN Follow(cursor.chunk.next) END
  END Advance;

(* The first free line from "line" on, or "Lines". *)
PROCEDURE HoleStart (chunk: RTRegion.T; line: INTEGER): INTEGER =
  VAR lines: ADDRESS := ADR(chunk.lines); found: ADDRESS;
  BEGIN
    found := Cstring.memchr(lines + line, ORD(Line.Free), Lines - line);
    IF found = NIL THEN RETURN Lines ELSE RETURN found - lines END
  END HoleStart;

PROCEDURE HoleEnd (chunk: RTRegion.T; line, limit: INTEGER): INTEGER =
  BEGIN
    WHILE line < limit AND chunk.lines[line] = Line.Free DO
      IF line >= chunk.extent THEN RETURN limit END;
      INC(line)
    END;
    RETURN line
  END HoleEnd;

PROCEDURE StartRun (chunk: RTRegion.T; offset, endLine: INTEGER) =
  BEGIN
    RTRegion.SetMark(chunk, offset);
    chunk.lines[offset DIV LineBytes] := Line.RunStart;
    FOR line := offset DIV LineBytes + 1 TO endLine - 1 DO chunk.lines[line] := Line.Run END;
    chunk.extent := MAX(chunk.extent, endLine)
  END StartRun;

(*----------------------------------------------------- around marking ---*)

PROCEDURE ClearMarks () =
  CONST LinesPerMarkWord = Word.Size * GranuleBytes DIV LineBytes;
  VAR region := chunks;
  BEGIN
    WHILE region # NIL DO
      WITH words = (region.extent + LinesPerMarkWord - 1) DIV LinesPerMarkWord DO
        EVAL Cstring.memset(ADR(region.marks), 0, words * BYTESIZE(Word.T))
      END;
      EVAL Cstring.memset(ADR(region.lines), ORD(Line.Free), region.extent);
      region := region.next
    END;
    region := hugeRegions;
    WHILE region # NIL DO RTRegion.ClearMark(region, region.start); region := region.next END
  END ClearMarks;

PROCEDURE KeepBuffer (READONLY buffer: RT0.AllocationBuffer) =
  BEGIN
    IF buffer.next = buffer.limit THEN RETURN END;
    WITH chunk = RTRegion.Find(buffer.next), base = LOOPHOLE(chunk, ADDRESS) DO
      StartRun(chunk, buffer.next - base, (buffer.limit - base) DIV LineBytes)
    END
  END KeepBuffer;

PROCEDURE VisitMarked (visit: PROCEDURE (referent: ADDRESS)) =
  VAR region := chunks;

  PROCEDURE UnlessTemporary (referent: ADDRESS) =
    BEGIN
      IF RTRegion.TypeOf(referent).typecode # RT0.NilTypecode THEN visit(referent) END
    END UnlessTemporary;

  BEGIN
    WHILE region # NIL DO VisitChunk(region, UnlessTemporary); region := region.next END;
    region := hugeRegions;
    WHILE region # NIL DO
      IF RTRegion.IsMarked(region, region.start) THEN UnlessTemporary(RTRegion.Referent(region, region.start)) END;
      region := region.next
    END
  END VisitMarked;

PROCEDURE VisitChunk (chunk: RTRegion.T; visit: PROCEDURE (referent: ADDRESS)) =
  VAR offset := RTRegion.NextMark(chunk, FirstLine * LineBytes);
  BEGIN
    WHILE offset < chunk.extent * LineBytes DO
      WITH referent = RTRegion.Referent(chunk, offset) DO
        (* The mark that starts an empty run has no object. *)
        IF RTRegion.TypeOf(referent) # NIL THEN visit(referent) END
      END;
      offset := RTRegion.NextMark(chunk, offset + GranuleBytes)
    END
  END VisitChunk;

PROCEDURE Poison (): INTEGER =
  VAR chunk := chunks; done: INTEGER; total := 0;

  PROCEDURE PoisonBefore (referent: ADDRESS) =
    VAR offset := referent - RT0.HeaderBytes - LOOPHOLE(chunk, ADDRESS);
    BEGIN
      PoisonRange(chunk, done, offset);
      done := offset + RTRegion.SizeOf(referent)
    END PoisonBefore;

  BEGIN
    WHILE chunk # NIL DO
      done := FirstLine * LineBytes;
      VisitChunk(chunk, PoisonBefore);
      PoisonRange(chunk, done, chunk.extent * LineBytes);
      INC(total, (chunk.extent - FirstLine) * LineBytes);
      chunk := chunk.next
    END;
    RETURN total
  END Poison;

(* Runs are spared, since they are threads' buffers. *)
PROCEDURE PoisonRange (chunk: RTRegion.T; from, to: INTEGER) =
  CONST Pattern = 16_DB; (* as an address it faults; as a length it is negative *)
  VAR line, end: INTEGER;
  BEGIN
    WHILE from < to DO
      line := from DIV LineBytes;
      end := MIN(to, HoleEnd(chunk, line + 1, LinesFor(to)) * LineBytes);
      IF chunk.lines[line] < Line.RunStart THEN
        EVAL Cstring.memset(LOOPHOLE(chunk, ADDRESS) + from, Pattern, end - from);
        from := end
      ELSE
        from := (line + 1) * LineBytes
      END
    END
  END PoisonRange;

(*---------------------------------------------------------- sweeping ---*)

TYPE Link = UNTRACED REF RTRegion.T;

PROCEDURE Sweep (spare: INTEGER): INTEGER =
  BEGIN
    FOR i := FIRST(cursors) TO LAST(cursors) DO cursors[i].chunk := NIL END;
    RETURN SweepChunks(spare) + SweepHuge(spare)
  END Sweep;

(* Allocation goes through the chunks in order, so the memory to keep is
   that of the first ones. *)
PROCEDURE SweepChunks (spare: INTEGER): INTEGER =
  VAR link: Link := ADR(chunks); total := 0;
  BEGIN
    WHILE link^ # NIL DO
      VAR chunk := link^; free := CountFreeLines(chunk);
      BEGIN
        IF total >= spare AND chunk.extent = FirstLine THEN
          link^ := chunk.next;
          RTRegion.Dispose(chunk)
        ELSE
          IF total >= spare THEN DiscardHoles(chunk) END;
          link := ADR(chunk.next)
        END;
        INC(total, free * LineBytes)
      END
    END;
    RETURN total
  END SweepChunks;

(* This also shrinks the extent. *)
PROCEDURE CountFreeLines (chunk: RTRegion.T): INTEGER =
  VAR extent := chunk.extent; used := 0;
  BEGIN
    WHILE extent > FirstLine AND chunk.lines[extent - 1] = Line.Free DO DEC(extent) END;
    chunk.extent := extent;
    WITH lines = SUBARRAY(chunk.lines, 0, extent) DO
      FOR i := 0 TO LAST(lines) DO INC(used, ORD(lines[i] # Line.Free)) END
    END;
    RETURN Lines - FirstLine - used
  END CountFreeLines;

PROCEDURE DiscardHoles (chunk: RTRegion.T) =
  VAR
    unit := MAX(RTOS.PageBytes(), ChunkBytes DIV 128) DIV LineBytes; (* worth a system call *)
    line := FirstLine;
    first, end: INTEGER;
  BEGIN
    WHILE line < Lines DO
      first := HoleStart(chunk, line);
      line := HoleEnd(chunk, first, Lines);
      INC(first, (-first) MOD unit);
      end := line - line MOD unit;
      IF first < end THEN RTOS.Discard(LineAddress(chunk, first), (end - first) * LineBytes) END
    END
  END DiscardHoles;

(*------------------------------------------------------ huge regions ---*)

(* Dead ones wait here for one cycle, since zeroing is cheaper than faulting
   in fresh pages. Their objects' headers are NIL. *)
VAR idle: RTRegion.T;

PROCEDURE TakeHuge (bytes: INTEGER; skew: Skew): ADDRESS =
  VAR link: Link := ADR(idle); region: RTRegion.T;
  BEGIN
    INC(bytes, skew);
    WHILE link^ # NIL AND NOT Word.LE(link^.bytes - HugeOffset - bytes, bytes DIV 4) DO
      link := ADR(link^.next)
    END;
    IF link^ # NIL THEN
      region := link^;
      link^ := region.next;
      EVAL Cstring.memset(LOOPHOLE(region, ADDRESS) + HugeOffset, 0, bytes)
    ELSE
      region := RTRegion.NewHuge(bytes);
      IF region = NIL THEN RETURN NIL END
    END;
    region.next := hugeRegions;
    region.start := HugeOffset + skew;
    hugeRegions := region;
    RETURN LOOPHOLE(region, ADDRESS) + region.start
  END TakeHuge;

PROCEDURE SweepHuge (spare: INTEGER): INTEGER =
  VAR link: Link := ADR(hugeRegions); region: RTRegion.T; unused, dead := 0;
  BEGIN
    WHILE idle # NIL DO
      region := idle;
      idle := region.next;
      INC(unused, region.bytes);
      RTRegion.Dispose(region)
    END;
    WHILE link^ # NIL DO
      region := link^;
      IF RTRegion.IsMarked(region, region.start) THEN
        link := ADR(region.next)
      ELSE
        link^ := region.next;
        INC(dead, region.bytes);
        IF dead <= spare THEN Retire(region) ELSE RTRegion.Dispose(region) END
      END
    END;
    RETURN unused + dead
  END SweepHuge;

PROCEDURE Retire (region: RTRegion.T) =
  BEGIN
    EVAL Cstring.memset(LOOPHOLE(region, ADDRESS) + region.start, 0, RT0.HeaderBytes);
    region.next := idle;
    idle := region
  END Retire;

BEGIN
END RTSpace.
