(* What was written to stdout appears before a message on stderr, before a wait for input, and
   before the end by a runtime error, even one that strikes while stdout is locked. *)
UNSAFE MODULE Main;

IMPORT File, FileRd, Pipe, Process, Rd, Stdio, Unix, UnsafeWr, Wr;

<*FATAL ANY*>

VAR
  stdin, stdout, stderr: File.T;
  hr, hw: Pipe.T;
  realStderr := Unix.dup(2);

BEGIN
  EVAL Unix.dup2(1, 2);
  Wr.PutText(Stdio.stdout, "result, ");
  Wr.PutText(Stdio.stderr, "then complaint\n");
  Wr.Flush(Stdio.stderr); (* it began as a regular file *)
  LOCK Stdio.stdout DO Wr.PutText(Stdio.stderr, "no deadlock\n"); Wr.Flush(Stdio.stderr) END;
  EVAL Unix.dup2(realStderr, 2);

  Process.GetStandardFileHandles(stdin, stdout, stderr);
  Pipe.Open(hr, hw);
  hw.close();
  EVAL NARROW(Stdio.stdin, FileRd.T).init(hr);
  Wr.PutText(Stdio.stdout, "prompt");
  EVAL Rd.EOF(Stdio.stdin);
  stdout.write(LOOPHOLE(ARRAY [0 .. 1] OF CHAR{'?', '\n'}, ARRAY [0 .. 1] OF File.Byte));

  Wr.PutText(Stdio.bufferedStderr, "buffered complaint\n");
  LOCK Stdio.stdout DO
    UnsafeWr.FastPutText(Stdio.stdout, "last words\n");
    <*ASSERT FALSE*> (* TRAP assertion failed *)
  END
END Main.
