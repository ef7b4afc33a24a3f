(* Offsets and times have 64 bits in the library on every target, and a user's C keeps the system's own. *)
UNSAFE MODULE Main;
IMPORT Date, File, FS, Fmt, IO, M3toC, Own, Time, Unix, Usocket, Ustat;
<*FATAL ANY*>

CONST Size = 3221225472L; Late = 2208988800.0D0;

PROCEDURE Seconds (time: Time.T): TEXT = BEGIN RETURN Fmt.LongInt(ROUND(time, LONGINT)) END Seconds;

PROCEDURE Files () =
  VAR path := M3toC.CopyTtoS("folder/big"); stat: Ustat.struct_stat; name: TEXT; status: File.Status;
  BEGIN
    FS.CreateDirectory("folder");
    WITH fd = Unix.creat(path, Unix.Mrwrwrw) DO
      <*ASSERT Unix.ftruncate(fd, Size) = 0*>
      IO.Put(Fmt.LongInt(Unix.lseek(fd, 0L, 2)) & " ");
      EVAL Unix.close(fd)
    END;
    FS.SetModificationTime("folder/big", Late);
    <*ASSERT Ustat.stat(path, ADR(stat)) = 0*>
    WITH named = FS.Status("folder/big"), opened = FS.OpenFileReadonly("folder/big").status() DO
      IO.Put(Fmt.LongInt(stat.st_size) & " " & Fmt.LongInt(named.size) & " " & Fmt.LongInt(opened.size) & "\n");
      IO.Put(Fmt.LongInt(stat.st_mtime) & " " & Seconds(named.modificationTime) & " "
               & Seconds(opened.modificationTime) & "\n")
    END;
    IF FS.Iterate("folder").nextWithStatus(name, status) AND status.size = Size THEN IO.Put(name & "\n") END;
    FS.DeleteFile("folder/big");
    FS.DeleteDirectory("folder")
  END Files;

(* The timeval of a socket's timeout is still the system's own. *)
PROCEDURE Timeout () =
  VAR timeval := ARRAY [0 .. 1] OF INTEGER{0, 1000}; fd := Usocket.socket(Usocket.AF_UNIX, Usocket.SOCK_DGRAM, 0);
  BEGIN
    <*ASSERT Usocket.setsockopt(fd, Usocket.SOL_SOCKET, Usocket.SO_RCVTIMEO, ADR(timeval), BYTESIZE(timeval)) = 0*>
    IO.Put("timeout set\n")
  END Timeout;

BEGIN
  Files();
  WITH date = Date.FromTime(Late, Date.Local) DO
    IO.Put(Fmt.Int(Date.FromTime(Late + 1.0D6, Date.Local).year) & " " & Seconds(Date.ToTime(date)) & "\n")
  END;
  Timeout();
  <*ASSERT Own.widths() = 2 * BYTESIZE(INTEGER)*>
END Main.
