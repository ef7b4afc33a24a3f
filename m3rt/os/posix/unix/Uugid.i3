INTERFACE Uugid;
(* The user and the groups that the process acts for. *)

FROM Ctypes IMPORT int;
FROM Utypes IMPORT gid_t, uid_t;

<*EXTERNAL m3_unix_getuid*> PROCEDURE getuid (): uid_t;
<*EXTERNAL m3_unix_geteuid*> PROCEDURE geteuid (): uid_t;
<*EXTERNAL m3_unix_getegid*> PROCEDURE getegid (): gid_t;
<*EXTERNAL m3_unix_setreuid*> PROCEDURE setreuid (ruid, euid: uid_t): int;
(* As in C. *)

<*EXTERNAL m3_unix_havegroup*> PROCEDURE havegroup (qgid: gid_t): int;
(* 1 if "qgid" is the effective group or a supplementary one, and otherwise 0. *)

END Uugid.
