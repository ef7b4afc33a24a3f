UNSAFE MODULE RTConservative;

IMPORT RT0, RTMark, RTRegion;
FROM RTRegion IMPORT Line, LineBytes, Lines;

TYPE Extent = RECORD start, end: ADDRESS END; (* of an object, header included *)

PROCEDURE Scan (from, to: ADDRESS) =
  VAR found := Extent{NIL, NIL}; (* neighbouring words often point into one object *)

  PROCEDURE Consider (address: ADDRESS) =
    BEGIN
      IF (address < found.start OR address >= found.end) AND Locate(address, found) THEN
        RTMark.NoteRoot(found.start + RT0.HeaderBytes)
      END
    END Consider;

  BEGIN
    INC(from, (-LOOPHOLE(from, INTEGER)) MOD ADRSIZE(ADDRESS));
    WHILE from < to DO
      VAR word := LOOPHOLE(from, UNTRACED REF ADDRESS)^;
      BEGIN
        IF word # NIL THEN Consider(word - 1); Consider(word) END
      END;
      INC(from, ADRSIZE(ADDRESS))
    END
  END Scan;

(* If an object covers "address", set "found" to it. *)
PROCEDURE Locate (address: ADDRESS; VAR found: Extent): BOOLEAN =
  VAR region := RTRegion.Find(address); base: ADDRESS := region; start, end: INTEGER;
  BEGIN
    IF region = NIL THEN RETURN FALSE END;
    VAR offset := address - base;
    BEGIN
      IF region.huge THEN
        start := region.start
      ELSE
        IF region.lines[offset DIV LineBytes] >= Line.RunStart THEN
          IndexRun(region, offset DIV LineBytes, RTRegion.ChunkBytes)
        END;
        start := RTRegion.PreviousMark(region, offset)
      END;
      IF start < 0 OR RTRegion.TypeOf(RTRegion.Referent(region, start)) = NIL THEN RETURN FALSE END;
      end := start + RTRegion.SizeOf(RTRegion.Referent(region, start));
      IF offset < start OR offset >= end THEN RETURN FALSE END
    END;
    found := Extent{base + start, base + end};
    RETURN TRUE
  END Locate;

PROCEDURE IndexBuffer (READONLY buffer: RT0.AllocationBuffer) =
  BEGIN
    IF buffer.next = buffer.limit THEN RETURN END;
    WITH chunk = RTRegion.Find(buffer.next), offset = buffer.next - LOOPHOLE(chunk, ADDRESS) DO
      IndexRun(chunk, offset DIV LineBytes, offset)
    END
  END IndexBuffer;

(* Walk the run that covers "line", and mark each of its objects that starts
   before the offset "limit". *)
PROCEDURE IndexRun (chunk: RTRegion.T; line, limit: INTEGER) =
  VAR offset: INTEGER; referent: ADDRESS;
  BEGIN
    WHILE chunk.lines[line] # Line.RunStart DO DEC(line) END;
    offset := RTRegion.PreviousMark(chunk, (line + 1) * LineBytes - 1);
    RTRegion.ClearMark(chunk, offset);
    REPEAT
      chunk.lines[line] := Line.Indexed;
      INC(line)
    UNTIL line = Lines OR chunk.lines[line] # Line.Run;

    WHILE offset < MIN(limit, line * LineBytes) DO
      referent := RTRegion.Referent(chunk, offset);
      IF RTRegion.TypeOf(referent) = NIL THEN EXIT END;
      RTRegion.SetMark(chunk, offset);
      INC(offset, RTRegion.SizeOf(referent))
    END
  END IndexRun;

BEGIN
END RTConservative.
