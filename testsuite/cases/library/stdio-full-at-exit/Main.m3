(* Output that cannot be flushed at exit makes the program fail. *)
MODULE Main;

IMPORT FS, FilePosix, IO, Stdio, Unix, Wr;

<*FATAL ANY*>

BEGIN
  IO.Put("written\n");
  EVAL Unix.dup2(NARROW(FS.OpenFile("/dev/full"), FilePosix.T).fd, 1);
  Wr.PutText(Stdio.stdout, "lost\n")
END Main.
