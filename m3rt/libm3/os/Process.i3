INTERFACE Process;
(* Running other programs, and the state of this one. Any thread may call these
   procedures at any time. *)

IMPORT File, OSError, Pathname;

TYPE
  T <: REFANY; (* a child process *)
  ExitCode = [0 .. 16_7FFFFFFF]; (* by custom, 0 means success *)

PROCEDURE Create (cmd: Pathname.T; READONLY params: ARRAY OF TEXT;
                  env: REF ARRAY OF TEXT := NIL; wd: Pathname.T := NIL;
                  stdin, stdout, stderr: File.T := NIL): T RAISES {OSError.E};
(* Start the program "cmd", or raise "OSError.E" if it cannot be started.

   A "cmd" of one arc is sought in the directories of this process's PATH. Any
   other is relative to this process's working directory, not to "wd". An
   executable file in no known format is run as a script by "/bin/sh".

   "params" become the child's parameters 1, 2 and so on. "env" holds texts of
   the form "name=value". The child inherits the environment if "env" is NIL,
   and the working directory if "wd" is NIL or empty.

   The child gets the three given handles and no others. One that is NIL is
   closed in the child: to share this process's, use "GetStandardFileHandles".
   After passing an end of a pipe, close it here, or the other end will never
   see it closed. *)

PROCEDURE Wait (p: T): ExitCode;
(* Wait for "p" to end, and return its exit code. If a signal killed it, return
   256 times the signal's number, plus 32768 if it dumped core. It is a checked
   runtime error to wait twice for one process. *)

PROCEDURE Exit (n: ExitCode := 0);
(* Call the exitors and end this program. POSIX keeps only "n MOD 256". *)

PROCEDURE Crash (msg: TEXT);
(* Call the exitors and end this program as a runtime error does, with "msg". *)

PROCEDURE RegisterExitor (p: PROCEDURE ());
(* Have "p" called once when the program ends in any of those ways, or at the
   end of the main module. The last one registered is called first. *)

TYPE ID = INTEGER; (* a "Word.T", unique among the processes now running *)
CONST NullID: ID = 0; (* no process has it *)

PROCEDURE GetID (p: T): ID;
PROCEDURE GetMyID (): ID;

PROCEDURE GetStandardFileHandles (VAR (*OUT*) stdin, stdout, stderr: File.T);
(* The handles that this process started with; NIL for any that it lacked. *)

PROCEDURE GetWorkingDirectory (): Pathname.T RAISES {OSError.E};
(* The result is absolute. *)

PROCEDURE SetWorkingDirectory (path: Pathname.T) RAISES {OSError.E};
(* It changes for all threads. *)

END Process.
