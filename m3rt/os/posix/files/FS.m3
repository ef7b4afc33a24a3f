UNSAFE MODULE FS;

IMPORT Cstdlib, Ctypes, File, M3toC, OSError, OSFailure, OSFile, Pathname, PosixFile, PosixHandle,
       PosixNames, Text, Time;
FROM PosixCall IMPORT Check, String;

PROCEDURE OpenFile (p: Pathname.T; truncate: BOOLEAN := TRUE;
                    create: CreateOption := CreateOption.Ok; template: File.T := NIL;
                    access: AccessOption := AccessOption.Default): File.T RAISES {OSError.E} =
  CONST
    Creation = ARRAY CreateOption OF INTEGER{
      0, PosixFile.Create, PosixFile.Create + PosixFile.Exclusive};
    Permissions = ARRAY AccessOption OF INTEGER{8_600, 8_444, PosixHandle.DefaultPermissions};
  VAR
    how := PosixFile.Writable + Creation[create] + ORD(truncate) * PosixFile.Truncate;
    model: PosixFile.Status;
  BEGIN
    IF template = NIL THEN RETURN PosixHandle.Open(p, how, Permissions[access]) END;
    EVAL Check(PosixFile.GetStatus(template.fd, model));
    RETURN PosixHandle.Open(p, how, model.permissions)
  END OpenFile;

PROCEDURE OpenFileReadonly (p: Pathname.T): File.T RAISES {OSError.E} =
  BEGIN
    RETURN OSFile.OpenToRead(p)
  END OpenFileReadonly;

PROCEDURE DeleteFile (p: Pathname.T) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixNames.DeleteFile(ADR(String(p)[0])))
  END DeleteFile;

PROCEDURE Rename (p0, p1: Pathname.T) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixNames.Rename(ADR(String(p0)[0]), ADR(String(p1)[0])))
  END Rename;

PROCEDURE Status (p: Pathname.T): File.Status RAISES {OSError.E} =
  BEGIN
    RETURN PosixHandle.StatusAt(-1, p)
  END Status;

PROCEDURE SetModificationTime (p: Pathname.T; READONLY t: Time.T) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixNames.SetModified(ADR(String(p)[0]), t))
  END SetModificationTime;

PROCEDURE CreateDirectory (p: Pathname.T) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixNames.CreateDirectory(ADR(String(p)[0])))
  END CreateDirectory;

PROCEDURE DeleteDirectory (p: Pathname.T) RAISES {OSError.E} =
  BEGIN
    EVAL Check(PosixNames.DeleteDirectory(ADR(String(p)[0])))
  END DeleteDirectory;

PROCEDURE GetAbsolutePathname (p: Pathname.T): Pathname.T RAISES {OSError.E} =
  VAR absolute: Ctypes.char_star;
  BEGIN
    EVAL Check(PosixNames.Resolve(DirectoryName(p), absolute));
    TRY RETURN M3toC.CopyStoT(absolute) FINALLY Cstdlib.free(absolute) END
  END GetAbsolutePathname;

PROCEDURE DirectoryName (p: Pathname.T): ADDRESS RAISES {OSError.E} =
  (* "Pathname.Prefix" gives "" for the working directory, which the system does not accept. *)
  BEGIN
    IF Text.Empty(p) THEN p := Pathname.Current END;
    RETURN ADR(String(p)[0])
  END DirectoryName;

REVEAL
  Iterator = PublicIterator BRANDED "FS.Iterator" OBJECT
    stream: ADDRESS := NIL; (* NIL once closed *)
    fd: INTEGER;
  OVERRIDES
    next := Next;
    nextWithStatus := NextWithStatus;
    close := Close;
  END;

PROCEDURE Iterate (p: Pathname.T): Iterator RAISES {OSError.E} =
  VAR entries := NEW(Iterator);
  BEGIN
    entries.fd := Check(PosixNames.OpenDirectory(DirectoryName(p), entries.stream));
    RETURN entries
  END Iterate;

PROCEDURE Advance (entries: Iterator; VAR name: TEXT): BOOLEAN RAISES {OSError.E} =
  VAR entry: Ctypes.char_star;
  BEGIN
    <*ASSERT entries.stream # NIL WITH "the iterator is closed"*>
    LOOP
      EVAL Check(PosixNames.NextEntry(entries.stream, entry));
      IF entry = NIL THEN RETURN FALSE END;
      WITH found = M3toC.CopyStoT(entry) DO
        IF NOT (Text.Equal(found, Pathname.Current) OR Text.Equal(found, Pathname.Parent)) THEN
          name := found;
          RETURN TRUE
        END
      END
    END
  END Advance;

PROCEDURE Next (entries: Iterator; VAR name: TEXT): BOOLEAN =
  BEGIN
    TRY
      RETURN Advance(entries, name)
    EXCEPT
    | OSError.E (code) =>
        (* The signature allows no exception, and a short listing would pass for a whole one. *)
        <*ASSERT FALSE WITH "cannot list the directory: " & OSFailure.Explain(code)*>
    END
  END Next;

PROCEDURE NextWithStatus (entries: Iterator; VAR name: TEXT; VAR stat: File.Status): BOOLEAN
  RAISES {OSError.E} =
  BEGIN
    IF NOT Advance(entries, name) THEN RETURN FALSE END;
    stat := PosixHandle.StatusAt(entries.fd, name);
    RETURN TRUE
  END NextWithStatus;

PROCEDURE Close (entries: Iterator) =
  BEGIN
    IF entries.stream # NIL THEN PosixNames.CloseDirectory(entries.stream) END;
    entries.stream := NIL
  END Close;

BEGIN
  DirectoryFileType := PosixHandle.TypeOf(ORD(PosixFile.Kind.Directory))
END FS.
