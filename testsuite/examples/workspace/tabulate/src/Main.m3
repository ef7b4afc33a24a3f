(* Turns lines such as "inch 25.4" into the interface "UnitData". *)
MODULE Main;

IMPORT IO, Rd, Stdio, Text, Thread;
<*FATAL Rd.EndOfFile, Rd.Failure, Thread.Alerted*>

VAR separator := "";
BEGIN
  IO.Put("INTERFACE UnitData;\n");
  IO.Put("TYPE Row = RECORD name: TEXT; millimetres: LONGREAL END;\n");
  IO.Put("CONST Rows = ARRAY OF Row{");
  WHILE NOT Rd.EOF(Stdio.stdin) DO
    WITH line = Rd.GetLine(Stdio.stdin), space = Text.FindChar(line, ' ') DO
      IO.Put(separator & "\n  Row{\"" & Text.Sub(line, 0, space) & "\"," & Text.Sub(line, space) & "D0}")
    END;
    separator := ","
  END;
  IO.Put("};\nEND UnitData.\n")
END Main.
