(* Process, Params, Env and OSConfig, with the shell as the child. *)
UNSAFE MODULE Main;

IMPORT Env, FS, File, FilePosix, FileRd, FileWr, Fmt, IO, M3toC, OSConfig, OSError, OSErrorPosix,
       Params, Pipe, Process, Rd, RuntimeError, Stdio, Text, Thread, Uerror, Unix, Wr;

<*FATAL ANY*>

TYPE Texts = ARRAY OF TEXT;

PROCEDURE Output (cmd: TEXT; READONLY params: Texts; env: REF Texts := NIL; wd: TEXT := NIL;
                  stdin: File.T := NIL): TEXT RAISES {OSError.E} =
  VAR
    hr, hw: Pipe.T;
    child: Process.T;
  BEGIN
    Pipe.Open(hr, hw);
    TRY
      TRY child := Process.Create(cmd, params, env, wd, stdin, hw) FINALLY hw.close() END;
      WITH output = Rd.GetText(NEW(FileRd.T).init(hr), LAST(CARDINAL)) DO
        RETURN output & "=" & Fmt.Int(Process.Wait(child))
      END
    FINALLY
      hr.close()
    END
  END Output;

PROCEDURE Shell (script: TEXT): TEXT =
  BEGIN
    RETURN Output("sh", Texts{"-c", script})
  END Shell;

PROCEDURE Refuses (what, cmd, param, wd: TEXT; errno: INTEGER) =
  BEGIN
    TRY
      EVAL Output(cmd, Texts{param}, wd := wd)
    EXCEPT
    | OSError.E (code) =>
        <*ASSERT code.head = OSErrorPosix.ErrnoAtom(errno)*>
        IO.Put("refused: " & what & "\n")
    END
  END Refuses;

PROCEDURE OpenDescriptors (): CARDINAL =
  VAR count := 0;
  BEGIN
    FOR fd := 0 TO 255 DO INC(count, ORD(Unix.fcntl(fd, Unix.F_GETFD, 0) >= 0)) END;
    RETURN count
  END OpenDescriptors;

PROCEDURE Scripts () =
  CONST Name = "./script.tmp";
  VAR
    wr := FileWr.Open(Name);
    env := NEW(REF Texts, 1);
  BEGIN
    Wr.PutText(wr, "read line; printf '%s' \"$1,$2,$ONLY,$GIVEN,$PWD,${line%%;*}\"\n");
    Wr.Close(wr);
    Refuses("not executable", Name, "", NIL, Uerror.EACCES);
    EVAL Unix.chmod(M3toC.FlatTtoS(Name), 8_755);
    env[0] := "ONLY=this";
    WITH input = FS.OpenFileReadonly(Name) DO
      IO.Put(Output(Name, Texts{"two words", ""}, env, wd := "/", stdin := input) & "\n");
      input.close()
    END;
    FS.DeleteFile(Name)
  END Scripts;

PROCEDURE NoLeaks () =
  CONST List = "for fd in 0 1 2 3 4 5 6 7 8; do if (true 9<&$fd); then printf $fd; fi; done";
  VAR h := FS.OpenFileReadonly("/dev/null");
  BEGIN
    EVAL Unix.fcntl(NARROW(h, FilePosix.T).fd, Unix.F_SETFD, 0); (* would survive "exec" *)
    IO.Put("open in the child: " & Shell(List) & "\n");
    h.close()
  END NoLeaks;

TYPE Spawner = Thread.Closure OBJECT OVERRIDES apply := Spawn END;

PROCEDURE Spawn (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    FOR i := 1 TO 10 DO
      <*ASSERT Text.Equal(Shell("printf " & Fmt.Int(i)), Fmt.Int(i) & "=0")*>
      EVAL NEW(REF ARRAY OF CHAR, 500000) (* so that collections come between *)
    END;
    RETURN NIL
  END Spawn;

PROCEDURE Concurrently () =
  VAR threads: ARRAY [1 .. 4] OF Thread.T;
  BEGIN
    FOR i := 1 TO 4 DO threads[i] := Thread.Fork(NEW(Spawner)) END;
    FOR i := 1 TO 4 DO EVAL Thread.Join(threads[i]) END
  END Concurrently;

PROCEDURE Surroundings () =
  VAR
    name, value: TEXT;
    listed := 0;
  BEGIN
    FOR i := 1 TO Params.Count - 1 DO IO.Put("[" & Params.Get(i) & "]") END;
    TRY EVAL Params.Get(Params.Count) EXCEPT RuntimeError.E => IO.Put(" and no more\n") END;
    FOR i := 0 TO Env.Count - 1 DO
      Env.GetNth(i, name, value);
      INC(listed, ORD(Text.Equal(name, "GIVEN") AND Text.Equal(value, "a=b")))
    END;
    <*ASSERT listed = 1 AND Env.Get("GIVE") = NIL AND Text.Empty(Env.Get("EMPTY"))*>
    <*ASSERT Text.Equal(Shell("printf $PPID"), Fmt.Int(Process.GetMyID()) & "=0")*>
    <*ASSERT Text.Equal(Shell("uname -snr"), OSConfig.OSName() & " " & OSConfig.HostName() & " "
                          & OSConfig.OSVersion() & OSConfig.LineSep & "=0")*>
    IO.Put(OSConfig.UserName() & " " & OSConfig.UserHome() & "\n")
  END Surroundings;

PROCEDURE First () =
  BEGIN
    Wr.PutText(Stdio.stdout, "registered first\n")
  END First;

PROCEDURE Second () =
  BEGIN
    IO.Put("registered second\n")
  END Second;

VAR before := OpenDescriptors();
BEGIN
  IO.Put(Shell("printf $GIVEN; exit 3") & " " & Shell("kill -9 $$") & " "
           & Shell("kill -PIPE $$") & "\n");
  Refuses("unknown command", "m3-no-such-command", "", NIL, Uerror.ENOENT);
  Refuses("unknown folder", "sh", "", "no-such-folder", Uerror.ENOENT);
  Refuses("zero in parameter", "sh", "a\000b", NIL, Uerror.EINVAL);
  Scripts();
  NoLeaks();
  Concurrently();
  WITH child = Process.Create("/bin/sh", Texts{"-c", ":"}) DO
    <*ASSERT Process.GetID(child) # Process.NullID AND Process.Wait(child) = 0*>
    TRY EVAL Process.Wait(child) EXCEPT RuntimeError.E => IO.Put("waited already\n") END
  END;
  IO.Put("leaked " & Fmt.Int(OpenDescriptors() - before) & "\n");
  Surroundings();
  Process.RegisterExitor(First);
  Process.RegisterExitor(Second);
  Process.Exit(7)
END Main.
