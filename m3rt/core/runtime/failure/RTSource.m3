<*COLD*> UNSAFE MODULE RTSource;
(* The section ".debug_info" is a row of units, one for each module. A unit
   is a tree of entries, whose layouts ".debug_abbrev" gives by number. *)

IMPORT RT0, RTDwarf, RTImage, Word;
FROM RTDwarf IMPORT ReadFixed, ReadSigned, ReadString, ReadUnsigned;

CONST MaxLayouts = 512; MaxInlined = 32; Absent = -1;

TYPE
  Unit = RECORD
    start, next, end: ADDRESS; (* "next" is the entry to read *)
    layouts         : ARRAY [1 .. MaxLayouts] OF ADDRESS;
    root            : Entry;
  END;

  (* The attributes that matter here. *)
  Entry = RECORD
    tag               := 0;
    name              : RT0.String := NIL;
    origin            : ADDRESS := NIL; (* the entry that has the name *)
    low, bytes        := 0;             (* its code, if in one piece *)
    ranges, lineTable := Absent;        (* offsets in their sections *)
    callFile, callLine := 0;
  END;

PROCEDURE Describe (code: ADDRESS; visit: PROCEDURE (READONLY place: Place; inlined: BOOLEAN)) =
  VAR
    address := RTImage.LinkedAddress(code);
    symbol := RTImage.Symbol(address);
    unit: Unit;
    calls: ARRAY [0 .. MaxInlined - 1] OF Entry;
    table: ADDRESS := NIL;
    file, line := 0;

  PROCEDURE Show (name: RT0.String; inlined: BOOLEAN) =
    VAR place := Place{name, NIL, line};
    BEGIN
      IF line > 0 THEN place.file := RTDwarf.FileName(table, file) END;
      IF name # NIL THEN visit(place, inlined) END
    END Show;

  BEGIN
    IF symbol # NIL AND FindUnit(address, unit) AND unit.root.lineTable # Absent THEN
      table := SectionAt(".debug_line", unit.root.lineTable);
      RTDwarf.FindLine(table, address, file, line);
      FOR i := FindInlinedCalls(unit, address, calls) - 1 TO 0 BY -1 DO
        Show(NameOf(calls[i]), inlined := TRUE);
        file := calls[i].callFile;
        line := calls[i].callLine
      END
    END;
    Show(symbol, inlined := FALSE)
  END Describe;

(* Fill "calls" from the outside in, and return how many there are. *)
PROCEDURE FindInlinedCalls (VAR unit: Unit; address: Word.T; VAR calls: ARRAY OF Entry): INTEGER =
  CONST InlinedSubroutine = 16_1D;
  VAR count := 0; entry: Entry;
  BEGIN
    WHILE count < NUMBER(calls) AND ReadEntry(unit, entry) DO
      IF entry.tag = InlinedSubroutine AND Covers(unit, entry, address) THEN
        calls[count] := entry;
        INC(count)
      END
    END;
    RETURN count
  END FindInlinedCalls;

PROCEDURE NameOf (entry: Entry): RT0.String =
  VAR unit: Unit;
  BEGIN
    WHILE entry.name = NIL AND entry.origin # NIL DO
      unit.end := NIL;
      REPEAT IF NOT NextUnit(unit) THEN RETURN NIL END UNTIL entry.origin < unit.end;
      unit.next := entry.origin;
      IF NOT ReadEntry(unit, entry) THEN RETURN NIL END
    END;
    RETURN entry.name
  END NameOf;

(* The linker gives the address 0 to code that it left out. *)
PROCEDURE Covers (READONLY unit: Unit; READONLY entry: Entry; address: Word.T): BOOLEAN =
  CONST NewBase = -1;
  VAR at: ADDRESS; base := unit.root.low; from, to: Word.T;
  BEGIN
    IF entry.ranges = Absent THEN RETURN entry.low # 0 AND Word.LT(address - entry.low, entry.bytes) END;
    at := SectionAt(".debug_ranges", entry.ranges);
    REPEAT
      from := ReadFixed(at, BYTESIZE(ADDRESS));
      to := ReadFixed(at, BYTESIZE(ADDRESS));
      IF from = NewBase THEN
        base := to
      ELSIF base + from # 0 AND Word.LT(address - base - from, to - from) THEN
        RETURN TRUE
      END
    UNTIL from = 0 AND to = 0;
    RETURN FALSE
  END Covers;

(*------------------------------------------------- units and entries ---*)

PROCEDURE SectionAt (name: TEXT; offset: INTEGER): ADDRESS =
  VAR bytes: INTEGER;
  BEGIN
    RETURN RTDwarf.Section(name, bytes) + offset
  END SectionAt;

PROCEDURE FindUnit (address: Word.T; VAR unit: Unit): BOOLEAN =
  BEGIN
    unit.end := NIL;
    WHILE NextUnit(unit) DO
      IF Covers(unit, unit.root, address) THEN RETURN TRUE END
    END;
    RETURN FALSE
  END FindUnit;

(* Open the next unit that can be read, or the first if "unit.end" is NIL. *)
PROCEDURE NextUnit (VAR unit: Unit): BOOLEAN =
  VAR bytes: INTEGER; section := RTDwarf.Section(".debug_info", bytes);
  BEGIN
    IF unit.end = NIL THEN unit.end := section END;
    WHILE unit.end < section + bytes DO
      unit.start := unit.end;
      unit.next := unit.start;
      IF RTDwarf.ReadHeader(unit.next, unit.end) THEN
        IndexLayouts(unit, SectionAt(".debug_abbrev", ReadFixed(unit.next, 4)));
        INC(unit.next); (* the size of an address *)
        IF ReadEntry(unit, unit.root) THEN RETURN TRUE END
      END
    END;
    RETURN FALSE
  END NextUnit;

PROCEDURE IndexLayouts (VAR unit: Unit; at: ADDRESS) =
  VAR number := ReadUnsigned(at);
  BEGIN
    WHILE number # 0 DO
      IF number <= MaxLayouts THEN unit.layouts[number] := at END;
      EVAL ReadUnsigned(at); (* the tag *)
      INC(at);               (* whether it has children *)
      REPEAT UNTIL ReadUnsigned(at) + ReadUnsigned(at) = 0;
      number := ReadUnsigned(at)
    END
  END IndexLayouts;

(* FALSE at the end of the unit, or where the rest cannot be read. *)
PROCEDURE ReadEntry (VAR unit: Unit; VAR entry: Entry): BOOLEAN =
  CONST
    Name = 16_03; LineTable = 16_10; LowPC = 16_11; HighPC = 16_12; AbstractOrigin = 16_31;
    Specification = 16_47; Ranges = 16_55; CallFile = 16_58; CallLine = 16_59; LinkageName = 16_6E;
  VAR number := 0; layout: ADDRESS; attribute, form, value: INTEGER;
  BEGIN
    WHILE number = 0 AND unit.next < unit.end DO number := ReadUnsigned(unit.next) END;
    IF number = 0 OR number > MaxLayouts THEN RETURN FALSE END;
    layout := unit.layouts[number];
    entry := Entry{tag := ReadUnsigned(layout)};
    INC(layout);
    LOOP
      attribute := ReadUnsigned(layout);
      form := ReadUnsigned(layout);
      IF attribute = 0 THEN RETURN TRUE END;
      IF NOT ReadValue(unit.next, form, unit.start, value) THEN RETURN FALSE END;
      CASE attribute OF
      | Name => IF entry.name = NIL THEN entry.name := LOOPHOLE(value, RT0.String) END
      | LinkageName => entry.name := LOOPHOLE(value, RT0.String)
      | AbstractOrigin, Specification => entry.origin := LOOPHOLE(value, ADDRESS)
      | LineTable => entry.lineTable := value
      | LowPC => entry.low := value
      | HighPC => entry.bytes := value
      | Ranges => entry.ranges := value
      | CallFile => entry.callFile := value
      | CallLine => entry.callLine := value
      ELSE
      END
    END
  END ReadEntry;

(* A string, or a reference to another entry, yields its address in memory. *)
PROCEDURE ReadValue (VAR at: ADDRESS; form: INTEGER; unitStart: ADDRESS; VAR value: INTEGER): BOOLEAN =
  CONST
    Address = 16_01; Data2 = 16_05; Data4 = 16_06; Data8 = 16_07; String = 16_08; Block = 16_09;
    Block1 = 16_0A; Data1 = 16_0B; Flag = 16_0C; Signed = 16_0D; SharedString = 16_0E;
    Unsigned = 16_0F; FarReference = 16_10; Reference = 16_13; Offset = 16_17; Expression = 16_18;
    Present = 16_19;
  BEGIN
    CASE form OF
    | Address => value := ReadFixed(at, BYTESIZE(ADDRESS))
    | Data1, Flag => value := ReadFixed(at, 1)
    | Data2 => value := ReadFixed(at, 2)
    | Data4, Offset => value := ReadFixed(at, 4)
    | Data8 => value := ReadFixed(at, 8)
    | Signed => value := ReadSigned(at)
    | Unsigned => value := ReadUnsigned(at)
    | Present => value := 1
    | Block1 => value := ReadFixed(at, 1); INC(at, value)
    | Block, Expression => value := ReadUnsigned(at); INC(at, value)
    | String => value := LOOPHOLE(ReadString(at), INTEGER)
    | SharedString => value := LOOPHOLE(SectionAt(".debug_str", ReadFixed(at, 4)), INTEGER)
    | Reference => value := LOOPHOLE(unitStart + ReadFixed(at, 4), INTEGER)
    | FarReference => value := LOOPHOLE(SectionAt(".debug_info", ReadFixed(at, 4)), INTEGER)
    ELSE RETURN FALSE
    END;
    RETURN TRUE
  END ReadValue;

BEGIN
END RTSource.
