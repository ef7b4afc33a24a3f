INTERFACE Uexec;
(* POSIX "exec" and "waitpid". A call that fails returns -1 with
   "Cerrno.GetErrno()" set. "Process" is easier to use. *)

FROM Ctypes IMPORT char_star_star, const_char_star, const_int, int;
FROM Utypes IMPORT pid_t;

TYPE wait_queue_star = ADDRESS;

(* Replace the running program, without flushing its writers. *)
<*EXTERNAL*> PROCEDURE execv (name: const_char_star; argv: char_star_star): int;
<*EXTERNAL*> PROCEDURE execvp (name: const_char_star; argv: char_star_star): int;
<*EXTERNAL*> PROCEDURE execve (name: const_char_star; argv, envp: char_star_star): int;

<*EXTERNAL m3_WNOHANG*> VAR WNOHANG: const_int; (* do not assign to it *)

<*EXTERNAL m3_unix_waitpid*>
PROCEDURE waitpid (pid: pid_t; status: UNTRACED REF int; options: int): pid_t;

<*EXTERNAL m3_unix_repack_status*> PROCEDURE RepackStatus (VAR status: int);
(* Turn a status from "waitpid" into what "Process.Wait" would return. *)

END Uexec.
