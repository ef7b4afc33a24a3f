INTERFACE Cerrno;
(* C's "errno", of which each thread has its own. Read it straight after the
   call that failed. "Uerror" names its values. *)

FROM Ctypes IMPORT int;

<*EXTERNAL m3_get_errno*> PROCEDURE GetErrno (): int;
<*EXTERNAL m3_set_errno*> PROCEDURE SetErrno (e: int);

END Cerrno.
