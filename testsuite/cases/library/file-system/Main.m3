(* FS, the kinds of file handle, and seeking in FileRd and FileWr. *)
UNSAFE MODULE Main;

IMPORT Atom, FS, File, FilePosix, FileRd, FileWr, Fmt, IO, OSError, OSErrorPosix, Pathname, Pipe,
       Process, Rd, RegularFile, RuntimeError, SchedulerPosix, Terminal, Text, Thread, Uerror, Unix,
       Ustat, Wr;
FROM FS IMPORT AccessOption, CreateOption;
FROM RegularFile IMPORT Origin;
FROM SchedulerPosix IMPORT WaitResult;

<*FATAL ANY*>

TYPE Bytes = ARRAY OF File.Byte;

PROCEDURE Expect (what: TEXT; code: OSError.Code; errno: INTEGER) =
  BEGIN
    <*ASSERT code.head = OSErrorPosix.ErrnoAtom(errno)*>
    IO.Put("refused: " & what & "\n")
  END Expect;

PROCEDURE CannotOpen (what, name: TEXT; create: CreateOption; errno: INTEGER) =
  BEGIN
    TRY EVAL FS.OpenFile(name, create := create) EXCEPT OSError.E (e) => Expect(what, e, errno) END
  END CannotOpen;

PROCEDURE Mode (h: File.T): TEXT =
  VAR status: Ustat.struct_stat;
  BEGIN
    <*ASSERT Ustat.fstat(h.fd, ADR(status)) = 0*>
    <*ASSERT FilePosix.FileTypeFromStatbuf(status) = RegularFile.FileType*>
    RETURN " " & Fmt.Int(status.st_mode MOD 8_1000, 8)
  END Mode;

PROCEDURE Opening () =
  VAR private := FS.OpenFile("private", access := AccessOption.OnlyOwnerCanRead);
  BEGIN
    IO.Put("modes" & Mode(private) & Mode(FS.OpenFile("copy", template := private))
             & Mode(FS.OpenFile("fixed", access := AccessOption.ReadOnly))
             & Mode(FS.OpenFile("plain", create := CreateOption.Always)) & "\n");
    CannotOpen("exists", "plain", CreateOption.Always, Uerror.EEXIST);
    CannotOpen("missing", "missing", CreateOption.Never, Uerror.ENOENT);
    CannotOpen("zero in name", "plain\000x", CreateOption.Ok, Uerror.EINVAL);
    TRY
      EVAL FS.OpenFileReadonly(".")
    EXCEPT
    | OSError.E (e) => Expect("folder", e, Uerror.EISDIR)
    END;
    <*ASSERT ISTYPE(FS.OpenFile("/dev/null"), RegularFile.T)*>
    <*ASSERT ISTYPE(FS.OpenFileReadonly("/dev/zero"), Terminal.T)*>
    <*ASSERT FS.Status("/dev/zero").type = Terminal.FileType*>
  END Opening;

PROCEDURE Handles () =
  VAR
    h: RegularFile.T := FS.OpenFile("plain");
    b: ARRAY [0 .. 7] OF File.Byte;
  BEGIN
    h.write(Bytes{1, 2, 3});
    <*ASSERT h.seek(Origin.End, 2) = 5 AND h.status().size = 3L*>
    h.write(Bytes{6});
    h.flush();
    <*ASSERT h.seek(Origin.Current, -4) = 2 AND h.read(b) = 4 AND b[0] = 3 AND b[3] = 6*>
    <*ASSERT h.read(b, mayBlock := FALSE) = 0 AND h.lock()*>
    h.unlock();
    TRY
      EVAL h.seek(Origin.Beginning, -1)
    EXCEPT
    | OSError.E (e) => Expect("seek", e, Uerror.EINVAL)
    END;
    h.close();
    h.close();
    TRY h.write(b) EXCEPT OSError.E (e) => Expect("closed", e, Uerror.EBADF) END;
    TRY FS.OpenFileReadonly("plain").write(b) EXCEPT RuntimeError.E => IO.Put("read-only\n") END;
    <*ASSERT FS.OpenFile("plain", truncate := FALSE).status().size = 6L*>
    FS.SetModificationTime("plain", 1000000000.5D0);
    <*ASSERT FLOOR(FS.Status("plain").modificationTime) = 1000000000*>
  END Handles;

PROCEDURE Pipes () =
  VAR
    hr, hw: Pipe.T;
    b: ARRAY [0 .. 7] OF File.Byte;
    rd: Rd.T;
  BEGIN
    Pipe.Open(hr, hw);
    rd := NEW(FileRd.T).init(hr);
    <*ASSERT hr.status().type = Pipe.FileType AND hr.read(b, mayBlock := FALSE) = -1*>
    <*ASSERT Rd.CharsReady(rd) = 0 AND Rd.Length(rd) = -1 AND Rd.Intermittent(rd)*>
    <*ASSERT SchedulerPosix.IOWait(hr.fd, TRUE, 0.01D0) = WaitResult.Timeout*>
    <*ASSERT SchedulerPosix.IOWait(hw.fd, FALSE) = WaitResult.Ready*>
    <*ASSERT SchedulerPosix.IOWait(999, TRUE) = WaitResult.Error*>
    Thread.Alert(Thread.Self());
    TRY
      EVAL SchedulerPosix.IOAlertWait(hr.fd, TRUE)
    EXCEPT
    | Thread.Alerted => IO.Put("alerted\n")
    END;
    hw.write(Bytes{65, 66});
    hw.close();
    <*ASSERT Rd.CharsReady(rd) = 2 AND Text.Equal(Rd.GetText(rd, 2), "AB")*>
    <*ASSERT Rd.CharsReady(rd) = 1 AND Rd.EOF(rd)*>
  END Pipes;

PROCEDURE Seeking () =
  VAR
    wr := FileWr.Open("plain");
    rd := FileRd.Open("plain");
  BEGIN
    FOR i := 0 TO 99 DO Wr.PutText(wr, Fmt.Pad(Fmt.Int(i), 1000, '.', Fmt.Align.Left)) END;
    Wr.Seek(wr, 50002);
    Wr.PutText(wr, "XY");
    <*ASSERT Wr.Length(wr) = 100000 AND Wr.Index(wr) = 50004*>
    Wr.Seek(wr, 999999);
    Wr.PutText(wr, "end");
    Wr.Close(wr);
    wr := FileWr.OpenAppend("plain");
    <*ASSERT Wr.Index(wr) = 100003 AND Rd.Length(rd) = 100003*>
    Rd.Seek(rd, 50000);
    IO.Put(Rd.GetText(rd, 5) & " ");
    Rd.Seek(rd, 7000);
    IO.Put(Rd.GetText(rd, 2) & " ");
    Rd.Seek(rd, 999999);
    <*ASSERT Rd.EOF(rd) AND Rd.UnGetCharMulti(rd, 3) = 3*>
    IO.Put("!", wr);
    IO.Put(Rd.GetLine(rd) & "\n")
  END Seeking;

PROCEDURE Listing () =
  VAR
    entries := FS.Iterate(Pathname.Current);
    name: TEXT;
    status: File.Status;
    files, folders := 0;
  BEGIN
    WHILE entries.nextWithStatus(name, status) DO
      IF status.type = FS.DirectoryFileType THEN
        INC(folders);
        FS.DeleteDirectory(name)
      ELSE
        <*ASSERT Text.Equal(Atom.ToText(status.type), "RegularFile")*>
        INC(files);
        FS.DeleteFile(name)
      END
    END;
    entries.close();
    IO.Put(Fmt.Int(files) & " files, " & Fmt.Int(folders) & " folder\n");
    TRY EVAL entries.next(name) EXCEPT RuntimeError.E => IO.Put("iterator closed\n") END;
    TRY EVAL FS.Iterate("gone") EXCEPT OSError.E (e) => Expect("listing", e, Uerror.ENOENT) END;
    TRY FS.Rename("gone", "x") EXCEPT OSError.E (e) => Expect("rename", e, Uerror.ENOENT) END
  END Listing;

CONST Folder = "file-system.tmp";

BEGIN
  EVAL Unix.umask(8_022);
  FS.CreateDirectory(Folder);
  Process.SetWorkingDirectory(Folder);
  FS.CreateDirectory("inner");
  <*ASSERT Text.Equal(FS.GetAbsolutePathname("inner/./.."), Process.GetWorkingDirectory())*>
  Opening();
  Handles();
  Pipes();
  Seeking();
  Listing();
  Process.SetWorkingDirectory(Pathname.Parent);
  FS.DeleteDirectory(Folder)
END Main.
