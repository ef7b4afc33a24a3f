MODULE PerfTool;

IMPORT File, FileRd, FileWr, OSError, Pipe, Process, Rd, RTParams, Text, Thread, Wr;

PROCEDURE Start (name: TEXT; VAR rd: Rd.T; VAR wr: Wr.T): BOOLEAN =
  VAR toolIn, toTool, fromTool, toolOut: Pipe.T := NIL; stdin, stdout, stderr: File.T;
  BEGIN
    Process.GetStandardFileHandles(stdin, stdout, stderr);
    TRY
      Pipe.Open(toolIn, toTool);
      Pipe.Open(fromTool, toolOut);
      EVAL Process.Create(name, ARRAY OF TEXT{}, stdin := toolIn, stdout := toolOut, stderr := stderr);
      Close(ARRAY OF Pipe.T{toolIn, toolOut});
      rd := NEW(FileRd.T).init(fromTool);
      wr := NEW(FileWr.T).init(toTool);
      RETURN TRUE
    EXCEPT
    | OSError.E => Close(ARRAY OF Pipe.T{toolIn, toTool, fromTool, toolOut}); RETURN FALSE
    END
  END Start;

PROCEDURE Close (READONLY ends: ARRAY OF Pipe.T) =
  BEGIN
    FOR i := 0 TO LAST(ends) DO
      TRY IF ends[i] # NIL THEN ends[i].close() END EXCEPT OSError.E => (* It is closed anyway. *) END
    END
  END Close;

PROCEDURE StartAndWait (name: TEXT; VAR rd: Rd.T; VAR wr: Wr.T): BOOLEAN =
  BEGIN
    IF NOT Start(name, rd, wr) THEN RETURN FALSE END;
    TRY
      EVAL Rd.GetChar(rd);
      RETURN TRUE
    EXCEPT
    | Rd.EndOfFile, Rd.Failure, Thread.Alerted => RETURN FALSE
    END
  END StartAndWait;

PROCEDURE ToolName (param: TEXT): TEXT =
  BEGIN
    IF Text.Empty(RTParams.Value(param)) THEN RETURN param ELSE RETURN RTParams.Value(param) END
  END ToolName;

PROCEDURE ParamStart (param: TEXT; VAR rd: Rd.T; VAR wr: Wr.T): BOOLEAN =
  BEGIN
    RETURN RTParams.IsPresent(param) AND Start(ToolName(param), rd, wr)
  END ParamStart;

PROCEDURE ParamStartAndWait (param: TEXT; VAR rd: Rd.T; VAR wr: Wr.T): BOOLEAN =
  BEGIN
    RETURN RTParams.IsPresent(param) AND StartAndWait(ToolName(param), rd, wr)
  END ParamStartAndWait;

BEGIN
END PerfTool.
