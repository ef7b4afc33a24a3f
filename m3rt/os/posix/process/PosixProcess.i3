UNSAFE INTERFACE PosixProcess;
(* Private to the library: the system calls on processes. Each that can fail
   returns the negated error number. Keep in step with PosixProcess.c. *)

FROM Ctypes IMPORT char_star;

<*EXTERNAL m3_process_spawn*>
PROCEDURE Spawn (path, arguments, environment, directory: ADDRESS;
                 stdin, stdout, stderr: INTEGER): INTEGER;
(* Start the program "path", and return its process id. "arguments" and
   "environment" are NIL-terminated arrays of C strings. The child inherits the
   environment or directory for NIL, and lacks a standard file for -1. *)

<*EXTERNAL m3_process_executable*>
PROCEDURE Executable (path: ADDRESS): INTEGER;
(* 0 if "path" is a file that this process may run. *)

<*EXTERNAL m3_process_wait*>
PROCEDURE Wait (id: INTEGER): INTEGER;
(* The result of "Process.Wait". *)

<*EXTERNAL m3_process_id*>
PROCEDURE MyID (): INTEGER;

<*EXTERNAL m3_process_directory*>
PROCEDURE GetDirectory (VAR path: char_star): INTEGER;
(* The caller frees "path". *)

<*EXTERNAL m3_process_set_directory*>
PROCEDURE SetDirectory (path: ADDRESS): INTEGER;

<*EXTERNAL m3_process_environment*>
PROCEDURE Environment (n: INTEGER): char_star;
(* Entry "n" of the environment; NIL just after the last. *)

<*EXTERNAL m3_process_die_of_broken_pipe*>
PROCEDURE DieOfBrokenPipe ();
(* Be killed by SIGPIPE. This returns if the signal is blocked. *)

<*EXTERNAL m3_process_broken_pipe*> VAR BrokenPipe: INTEGER;
<*EXTERNAL m3_process_not_found*> VAR NotFound: INTEGER;
<*EXTERNAL m3_process_not_permitted*> VAR NotPermitted: INTEGER;
<*EXTERNAL m3_process_unknown_format*> VAR UnknownFormat: INTEGER;
<*EXTERNAL m3_process_bad_descriptor*> VAR BadDescriptor: INTEGER;
(* Error numbers. *)

END PosixProcess.
