UNSAFE MODULE Main;
(* A cancellation runs FINALLY from inside C's buffered input, and does not stop the program from ending. *)
IMPORT Cstdio, Ctypes, Fmt, IO, Process, Stdio, Thread, Wr;
<*FATAL ANY*>

<*EXTERNAL*> PROCEDURE pthread_self (): ADDRESS;
<*EXTERNAL*> PROCEDURE pthread_cancel (thread: ADDRESS): Ctypes.int;

VAR cleanedUp := FALSE;

PROCEDURE Reads (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    EVAL pthread_cancel(pthread_self());
    TRY EVAL Cstdio.getc(Cstdio.get_stdin()) FINALLY cleanedUp := TRUE END;
    RETURN "returned"
  END Reads;

PROCEDURE Exits (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    Wr.PutText(Stdio.stdout, "flushed\n");
    EVAL pthread_cancel(pthread_self());
    Process.Exit(3);
    RETURN NIL
  END Exits;

BEGIN
  WITH result = Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Reads))) DO
    IO.Put(Fmt.Bool(result = NIL) & " " & Fmt.Bool(cleanedUp) & "\n")
  END;
  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Exits)))
END Main.
