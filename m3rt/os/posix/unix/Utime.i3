INTERFACE Utime;
(* Functions of C's <time.h>, with C's contracts and 64-bit times. *)

IMPORT Utypes;
FROM Ctypes IMPORT char_star;

TYPE time_t = Utypes.time_t;

<*EXTERNAL m3_unix_time*> PROCEDURE time (tloc: UNTRACED REF time_t): time_t;

<*EXTERNAL m3_unix_ctime*> PROCEDURE ctime (READONLY clock: time_t): char_star;
(* The result lasts until the calling thread's next call. *)

<*EXTERNAL*> PROCEDURE tzset ();

END Utime.
