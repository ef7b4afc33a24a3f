INTERFACE Uprocess;
(* POSIX "getpid". *)

FROM Utypes IMPORT pid_t;

<*EXTERNAL m3_unix_getpid*> PROCEDURE getpid (): pid_t;

END Uprocess.
