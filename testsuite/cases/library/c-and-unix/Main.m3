(* The interfaces to C and Unix pass their arguments and results at the right widths. *)
UNSAFE MODULE Main;

IMPORT BasicCtypes, Cerrno, Csignal, Cstdint, Cstdio, Cstdlib, Cstring, Ctypes, Fmt, IO, M3toC,
       Process, RuntimeError, Text, Text8, Thread, Uerror, Unix, Uprocess, Upwd, Usignal, Ustat,
       Utime, Uugid, Uuio, Word;

VAR
  name := M3toC.CopyTtoS("c-and-unix.tmp");
  caught: Ctypes.int := 0;

PROCEDURE Widths () =
  BEGIN
    <*ASSERT BYTESIZE(Ctypes.char) = 1 AND BYTESIZE(Ctypes.unsigned_short) = 2*>
    <*ASSERT BYTESIZE(BasicCtypes.int) = 4 AND BYTESIZE(Ctypes.unsigned) = 4*>
    <*ASSERT BYTESIZE(Ctypes.long) = BYTESIZE(ADDRESS) AND BYTESIZE(Cstdint.uint64_t) = 8*>
    <*ASSERT Cstdint.INT32_MIN = FIRST(Ctypes.int) AND Cstdint.UINT16_MAX = LAST(Cstdint.uint16_t)*>
  END Widths;

PROCEDURE Strings () =
  VAR
    whole := Fmt.Pad("tail", 300, '.');
    samples := ARRAY [0 .. 4] OF TEXT{
      "", "literal", whole, Text.Sub(whole, 1, 297), Text8.New(ARRAY OF CHAR{'a'})};
    copy := M3toC.CopyTtoS("abc");
    rest: Ctypes.char_star;
  BEGIN
    FOR i := 0 TO LAST(samples) DO
      WITH s = M3toC.SharedTtoS(samples[i]) DO
        <*ASSERT Cstring.strlen(s) = Text.Length(samples[i])*>
        <*ASSERT Text.Equal(M3toC.StoT(s), samples[i])*>
        M3toC.FreeSharedS(samples[i], s)
      END
    END;
    copy^ := ORD('x');
    <*ASSERT Cstring.strcmp(copy, M3toC.FlatTtoS("abc")) > 0*>
    <*ASSERT Cstring.memcmp(M3toC.FlatTtoS(samples[4]), copy, 1) < 0*>
    IO.Put(M3toC.CopyStoT(copy) & M3toC.CopyStoT(NIL) & "\n");
    M3toC.FreeCopiedS(copy);
    TRY EVAL M3toC.FlatTtoS(W"wide") EXCEPT RuntimeError.E => IO.Put("not flat\n") END;
    <*ASSERT Cstdlib.strtod(M3toC.FlatTtoS("2.5kg"), ADR(rest)) = 2.5D0*>
    IO.Put(M3toC.CopyStoT(rest) & " " & M3toC.CopyStoT(Cstdlib.getenv(M3toC.FlatTtoS("TZ"))) & "\n")
  END Strings;

PROCEDURE Descriptors () =
  CONST Large = 5000000000L;
  VAR
    fd := Unix.open(name, Word.Or(Unix.O_RDWR, Unix.O_CREAT), Unix.MROWNER + Unix.MWOWNER);
    status: Ustat.struct_stat;
    lock := Unix.struct_flock{l_type := Unix.F_WRLCK};
    ends: ARRAY [0 .. 1] OF Ctypes.int;
    waiting: Ctypes.int;
  BEGIN
    <*ASSERT Unix.lseek(fd, Large, 0) = Large AND Unix.tell(fd) = Large*>
    <*ASSERT Unix.ftruncate(fd, 12L) = 0 AND Ustat.stat(name, ADR(status)) = 0*>
    <*ASSERT status.st_size = 12L AND status.st_nlink = 1L AND status.st_uid = Uugid.geteuid()*>
    <*ASSERT status.st_mode = Ustat.S_IFREG + Ustat.S_IREAD + Ustat.S_IWRITE*>
    <*ASSERT ABS(status.st_mtime - Utime.time(NIL)) < 600L*>
    <*ASSERT Unix.fcntl(fd, Unix.F_GETLK, LOOPHOLE(ADR(lock), INTEGER)) = 0*>
    <*ASSERT lock.l_type = Unix.F_UNLCK AND Unix.isatty(fd) = 0 AND Unix.close(fd) = 0*>
    <*ASSERT Unix.close(fd) = -1 AND Cerrno.GetErrno() = Uerror.EBADF*>
    <*ASSERT Unix.pipe(ends) = 0 AND Uuio.write(ends[Unix.writeEnd], name, 5) = 5*>
    <*ASSERT Unix.ioctl(ends[Unix.readEnd], Unix.FIONREAD, ADR(waiting)) = 0 AND waiting = 5*>
  END Descriptors;

PROCEDURE Streams () =
  VAR f := Cstdio.fopen(name, M3toC.FlatTtoS("w"));
  BEGIN
    <*ASSERT Cstdio.putc(255, f) = 255 AND Cstdio.fclose(f) = 0*>
    f := Cstdio.fopen(name, M3toC.FlatTtoS("r"));
    <*ASSERT Cstdio.getc(f) = 255 AND Cstdio.getc(f) = -1 AND Cstdio.feof(f) # 0*>
    <*ASSERT Cstdio.fclose(f) = 0 AND Unix.unlink(name) = 0*>
    Cerrno.SetErrno(0);
    <*ASSERT Unix.access(name, Unix.F_OK) = -1 AND Cerrno.GetErrno() = Uerror.ENOENT*>
    EVAL Cstdio.fwrite(M3toC.FlatTtoS("from C\n"), 1, 7, Cstdio.get_stdout());
    EVAL Cstdio.fflush(Cstdio.get_stdout())
  END Streams;

PROCEDURE Catch (signal: Ctypes.int) =
  BEGIN
    caught := signal
  END Catch;

PROCEDURE Identity () =
  BEGIN
    <*ASSERT Uprocess.getpid() = Process.GetMyID() AND Uugid.havegroup(Uugid.getegid()) = 1*>
    <*ASSERT Upwd.getpwnam(Upwd.getpwuid(0).pw_name).pw_uid = 0*>
    <*ASSERT Csignal.signal(Usignal.SIGALRM, Catch) = NIL*>
    <*ASSERT Usignal.kill(Uprocess.getpid(), Usignal.SIGALRM) = 0*>
    WHILE caught # Usignal.SIGALRM DO Thread.Pause(0.001D0) END;
    Utime.tzset();
    IO.Put(M3toC.CopyStoT(Utime.ctime(4107542400L)))
  END Identity;

BEGIN
  Widths();
  Strings();
  Descriptors();
  Streams();
  Identity()
END Main.
