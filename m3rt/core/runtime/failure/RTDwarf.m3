<*COLD*> UNSAFE MODULE RTDwarf;

IMPORT Compiler, Cstring, RT0, RTImage, RTText, Word;

PROCEDURE Section (name: TEXT; VAR bytes: INTEGER): ADDRESS =
  BEGIN
    RETURN RTImage.Section(RTText.Terminated(name), bytes)
  END Section;

PROCEDURE ReadFixed (VAR at: ADDRESS; bytes: INTEGER): Word.T =
  VAR value := 0;
  BEGIN
    FOR i := 0 TO bytes - 1 DO
      WITH byte = ORD(LOOPHOLE(at + i, RT0.String)^) DO
        IF Compiler.ThisEndian = Compiler.ENDIAN.LITTLE THEN
          value := Word.Or(value, Word.Shift(byte, 8 * i))
        ELSE
          value := Word.Or(Word.Shift(value, 8), byte)
        END
      END
    END;
    INC(at, bytes);
    RETURN value
  END ReadFixed;

PROCEDURE ReadLeb128 (VAR at: ADDRESS; signed: BOOLEAN): INTEGER =
  VAR value, shift, byte := 0;
  BEGIN
    REPEAT
      byte := ReadFixed(at, 1);
      value := Word.Or(value, Word.Shift(byte MOD 128, shift));
      INC(shift, 7)
    UNTIL byte < 128;
    IF signed AND byte >= 64 THEN value := Word.Or(value, Word.Shift(-1, shift)) END;
    RETURN value
  END ReadLeb128;

PROCEDURE ReadUnsigned (VAR at: ADDRESS): Word.T =
  BEGIN
    RETURN ReadLeb128(at, signed := FALSE)
  END ReadUnsigned;

PROCEDURE ReadSigned (VAR at: ADDRESS): INTEGER =
  BEGIN
    RETURN ReadLeb128(at, signed := TRUE)
  END ReadSigned;

PROCEDURE ReadString (VAR at: ADDRESS): RT0.String =
  VAR string := at;
  BEGIN
    INC(at, Cstring.strlen(string) + 1);
    RETURN string
  END ReadString;

PROCEDURE ReadHeader (VAR at: ADDRESS; VAR end: ADDRESS): BOOLEAN =
  VAR length := ReadFixed(at, 4);
  BEGIN
    end := at + length;
    RETURN ReadFixed(at, 2) = 4
  END ReadHeader;

(*------------------------------------------------------- line tables ---*)

TYPE
  Header = RECORD
    step, lineBase, lineRange, opcodeBase: INTEGER;
    operandCounts: ADDRESS; (* a byte for each standard opcode, from 1 *)
    program, end : ADDRESS;
  END;

  Row = RECORD address: Word.T; file, line: INTEGER END;

CONST
  FirstRow = Row{0, 1, 1};
  Extended = 0; Copy = 1; AdvancePC = 2; AdvanceLine = 3; SetFile = 4; ConstAddPC = 8;
  FixedAdvancePC = 9;
  EndSequence = 1; SetAddress = 2; (* after "Extended" *)

PROCEDURE Open (at: ADDRESS; VAR header: Header): BOOLEAN =
  BEGIN
    IF NOT ReadHeader(at, header.end) THEN RETURN FALSE END;
    WITH headerBytes = ReadFixed(at, 4) DO header.program := at + headerBytes END;
    header.step := ReadFixed(at, 1);
    INC(at, 2); (* operations in an instruction; whether rows start as statements *)
    header.lineBase := (ReadFixed(at, 1) + 128) MOD 256 - 128;
    header.lineRange := ReadFixed(at, 1);
    header.opcodeBase := ReadFixed(at, 1);
    header.operandCounts := at - 1;
    RETURN TRUE
  END Open;

PROCEDURE FindLine (table: ADDRESS; address: Word.T; VAR file, line: INTEGER) =
  VAR
    header: Header; at: ADDRESS;
    row := FirstRow;
    previous := Row{0, 0, 0}; (* the last row of this sequence *)
    dropped := FALSE;         (* the linker left this sequence's code out *)

  PROCEDURE Emit () =
    BEGIN
      IF NOT dropped AND previous.file # 0
           AND Word.LT(address - previous.address, row.address - previous.address) THEN
        file := previous.file;
        line := previous.line
      END;
      previous := row
    END Emit;

  PROCEDURE DoExtended () =
    VAR length := ReadUnsigned(at); next := at + length;
    BEGIN
      CASE ReadFixed(at, 1) OF
      | EndSequence => Emit(); row := FirstRow; previous.file := 0
      | SetAddress => row.address := ReadFixed(at, length - 1); dropped := row.address = 0
      ELSE
      END;
      at := next
    END DoExtended;

  PROCEDURE Advance (opcode: INTEGER) =
    BEGIN
      INC(row.address, (opcode - header.opcodeBase) DIV header.lineRange * header.step)
    END Advance;

  BEGIN
    file := 0;
    line := 0;
    IF NOT Open(table, header) THEN RETURN END;
    at := header.program;
    WHILE at < header.end AND file = 0 DO
      VAR opcode := ReadFixed(at, 1); count := header.operandCounts + opcode;
      BEGIN
        IF opcode >= header.opcodeBase THEN
          Advance(opcode);
          INC(row.line, header.lineBase + (opcode - header.opcodeBase) MOD header.lineRange);
          Emit()
        ELSE
          CASE opcode OF
          | Extended => DoExtended()
          | Copy => Emit()
          | AdvancePC => INC(row.address, ReadUnsigned(at) * header.step)
          | AdvanceLine => INC(row.line, ReadSigned(at))
          | SetFile => row.file := ReadUnsigned(at)
          | ConstAddPC => Advance(255)
          | FixedAdvancePC => INC(row.address, ReadFixed(at, 2))
          ELSE FOR i := 1 TO ReadFixed(count, 1) DO EVAL ReadUnsigned(at) END
          END
        END
      END
    END
  END FindLine;

PROCEDURE FileName (table: ADDRESS; file: INTEGER): RT0.String =
  VAR header: Header; at, slash: ADDRESS; name: RT0.String := NIL;
  BEGIN
    IF file < 1 OR NOT Open(table, header) THEN RETURN NIL END;
    at := header.operandCounts + header.opcodeBase;
    WHILE ReadString(at)^ # '\000' DO (* skip a folder *) END;
    FOR i := 1 TO file DO
      name := ReadString(at);
      IF name^ = '\000' THEN RETURN NIL END;
      FOR field := 1 TO 3 DO EVAL ReadUnsigned(at) END (* folder, time, size *)
    END;
    slash := Cstring.strrchr(LOOPHOLE(name, ADDRESS), ORD('/'));
    IF slash = NIL THEN RETURN name ELSE RETURN slash + 1 END
  END FileName;

BEGIN
END RTDwarf.
