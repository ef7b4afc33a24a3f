INTERFACE Stdio;
(* The program's standard streams: a "FileRd.T" and "FileWr.T"s on the handles
   of "Process.GetStandardFileHandles". A program may assign other streams to
   these variables, which redirects "IO".

   "stdout" is buffered. So that prompts and messages appear in order, it is
   flushed before "stdin" waits for input and before "stderr" is written, unless
   it is locked just then. "stderr" is buffered only on a regular file, and not
   on the one that "stdout" writes too.

   All the writers are flushed when the program ends, even by a runtime error,
   and before that is reported. If that fails, the program says so and fails too. *)

IMPORT Rd, Wr;

VAR
  stdin: Rd.T;
  stdout: Wr.T;
  stderr: Wr.T;
  bufferedStderr: Wr.T; (* always buffered, on the handle of "stderr": use only one of the two *)

END Stdio.
