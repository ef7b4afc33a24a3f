INTERFACE Uuio;
(* POSIX "read" and "write", which may move fewer bytes than they are asked to. *)

FROM Cstddef IMPORT size_t, ssize_t;
FROM Ctypes IMPORT const_void_star, int, void_star;

<*EXTERNAL*> PROCEDURE read (d: int; buf: void_star; nbytes: size_t): ssize_t;
<*EXTERNAL*> PROCEDURE write (d: int; buf: const_void_star; nbytes: size_t): ssize_t;

END Uuio.
