UNSAFE MODULE Process;

IMPORT Cstdlib, Ctypes, Env, File, M3toC, OSError, OSErrorPosix, OSFile, OSSyntax, Pathname,
       PosixHandle, PosixProcess, RTProcess, Text;
FROM PosixCall IMPORT Check, String;

CONST
  Shell = "/bin/sh";
  DefaultPath = "/usr/bin:/bin";

REVEAL T = BRANDED "Process.T" REF RECORD id: ID; waited := FALSE END;

TYPE Strings = UNTRACED REF ARRAY OF Ctypes.char_star; (* the last is NIL *)

PROCEDURE Create (cmd: Pathname.T; READONLY params: ARRAY OF TEXT;
                  env: REF ARRAY OF TEXT := NIL; wd: Pathname.T := NIL;
                  stdin, stdout, stderr: File.T := NIL): T RAISES {OSError.E} =

  PROCEDURE Spawn (program: Pathname.T; READONLY first: ARRAY OF TEXT): INTEGER
    RAISES {OSError.E} =
    VAR
      arguments, variables: Strings := NIL;
      environment, directory: ADDRESS := NIL;
    BEGIN
      TRY
        CopyStrings(first, params, arguments);
        IF env # NIL THEN
          CopyStrings(ARRAY OF TEXT{}, env^, variables);
          environment := ADR(variables[0])
        END;
        IF wd # NIL AND NOT Text.Empty(wd) THEN directory := ADR(String(wd)[0]) END;
        RETURN PosixProcess.Spawn(ADR(String(program)[0]), ADR(arguments[0]), environment,
                                  directory, Descriptor(stdin), Descriptor(stdout),
                                  Descriptor(stderr))
      FINALLY
        FreeStrings(arguments);
        FreeStrings(variables)
      END
    END Spawn;

  VAR
    path := Locate(cmd);
    id: INTEGER;
  BEGIN
    IF wd # NIL AND NOT Pathname.Absolute(path) THEN
      path := Pathname.Join(GetWorkingDirectory(), path)
    END;
    id := Spawn(path, ARRAY OF TEXT{cmd});
    IF id = -PosixProcess.UnknownFormat THEN id := Spawn(Shell, ARRAY OF TEXT{Shell, path}) END;
    RETURN NEW(T, id := Check(id))
  END Create;

PROCEDURE Locate (cmd: Pathname.T): Pathname.T RAISES {OSError.E} =
  VAR
    directories := Env.Get("PATH");
    error := PosixProcess.NotFound;
    start := 0;
  BEGIN
    IF Text.Empty(cmd) OR Text.FindChar(cmd, OSSyntax.ArcSep) >= 0 THEN RETURN cmd END;
    IF directories = NIL THEN directories := DefaultPath END;
    FOR i := 0 TO Text.Length(directories) DO
      IF i = Text.Length(directories) OR Text.GetChar(directories, i) = OSSyntax.PathSep THEN
        WITH path = Pathname.Join(Text.Sub(directories, start, i - start), cmd),
             result = PosixProcess.Executable(ADR(String(path)[0])) DO
          IF result = 0 THEN RETURN path END;
          IF result = -PosixProcess.NotPermitted THEN error := -result END
        END;
        start := i + 1
      END
    END;
    OSErrorPosix.Raise0(error);
    <*ASSERT FALSE*>
  END Locate;

PROCEDURE Descriptor (h: File.T): INTEGER RAISES {OSError.E} =
  BEGIN
    IF h = NIL THEN RETURN -1 END;
    IF h.fd < 0 THEN OSErrorPosix.Raise0(PosixProcess.BadDescriptor) END;
    RETURN h.fd
  END Descriptor;

PROCEDURE CopyStrings (READONLY first, rest: ARRAY OF TEXT; VAR (*OUT*) strings: Strings)
  RAISES {OSError.E} =
  (* The caller frees "strings", even after an exception. *)

  PROCEDURE Copy (t: TEXT): Ctypes.char_star RAISES {OSError.E} =
    BEGIN
      EVAL String(t); (* refuses a text that C would cut short *)
      RETURN M3toC.CopyTtoS(t)
    END Copy;

  BEGIN
    strings := NEW(Strings, NUMBER(first) + NUMBER(rest) + 1);
    FOR i := 0 TO LAST(first) DO strings[i] := Copy(first[i]) END;
    FOR i := 0 TO LAST(rest) DO strings[NUMBER(first) + i] := Copy(rest[i]) END
  END CopyStrings;

PROCEDURE FreeStrings (strings: Strings) =
  BEGIN
    IF strings = NIL THEN RETURN END;
    FOR i := 0 TO LAST(strings^) DO M3toC.FreeCopiedS(strings[i]) END;
    DISPOSE(strings)
  END FreeStrings;

PROCEDURE Wait (p: T): ExitCode =
  VAR result: INTEGER;
  BEGIN
    <*ASSERT NOT p.waited WITH "Process.Wait was called twice for one process"*>
    p.waited := TRUE;
    result := PosixProcess.Wait(p.id);
    <*ASSERT result >= 0 WITH "Process.Wait: the child was reaped by other means"*>
    RETURN result
  END Wait;

PROCEDURE Exit (n: ExitCode := 0) =
  BEGIN
    RTProcess.Exit(n)
  END Exit;

PROCEDURE Crash (msg: TEXT) =
  BEGIN
    RTProcess.Crash(msg)
  END Crash;

PROCEDURE RegisterExitor (p: PROCEDURE ()) =
  BEGIN
    RTProcess.RegisterExitor(p)
  END RegisterExitor;

PROCEDURE GetID (p: T): ID =
  BEGIN
    RETURN p.id
  END GetID;

PROCEDURE GetMyID (): ID =
  BEGIN
    RETURN PosixProcess.MyID()
  END GetMyID;

PROCEDURE GetStandardFileHandles (VAR stdin, stdout, stderr: File.T) =

  PROCEDURE IfOpen (h: File.T): File.T =
    BEGIN
      IF h.fd < 0 THEN RETURN NIL ELSE RETURN h END
    END IfOpen;

  BEGIN
    stdin := IfOpen(OSFile.standard[OSFile.Standard.In]);
    stdout := IfOpen(OSFile.standard[OSFile.Standard.Out]);
    stderr := IfOpen(OSFile.standard[OSFile.Standard.Error])
  END GetStandardFileHandles;

PROCEDURE GetWorkingDirectory (): Pathname.T RAISES {OSError.E} =
  VAR path: Ctypes.char_star;
  BEGIN
    EVAL Check(PosixProcess.GetDirectory(path));
    TRY RETURN M3toC.CopyStoT(path) FINALLY Cstdlib.free(path) END
  END GetWorkingDirectory;

PROCEDURE SetWorkingDirectory (path: Pathname.T) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixProcess.SetDirectory(ADR(String(path)[0])))
  END SetWorkingDirectory;

BEGIN
END Process.
