INTERFACE Umman;
(* POSIX memory mappings. The collector does not look inside them. A call that
   fails returns -1 ("mmap" as an address), with "Cerrno.GetErrno()" set. *)

FROM Cstddef IMPORT size_t;
FROM Ctypes IMPORT const_int, int, void_star;
FROM Utypes IMPORT off_t;

TYPE caddr_t = ADDRESS;

<*EXTERNAL m3_unix_mmap*>
PROCEDURE mmap (addr: caddr_t; len: size_t; prot, flags, fd: int; off: off_t): void_star;
<*EXTERNAL*> PROCEDURE mprotect (addr: caddr_t; len: size_t; prot: int): int;
<*EXTERNAL*> PROCEDURE munmap (addr: caddr_t; len: size_t): int;

(* The bits of "prot" and "flags". Do not assign to them. *)
<*EXTERNAL m3_PROT_NONE*> VAR PROT_NONE: const_int;
<*EXTERNAL m3_PROT_READ*> VAR PROT_READ: const_int;
<*EXTERNAL m3_PROT_WRITE*> VAR PROT_WRITE: const_int;
<*EXTERNAL m3_PROT_EXEC*> VAR PROT_EXEC: const_int;
<*EXTERNAL m3_MAP_ANON*> VAR MAP_ANON: const_int;
<*EXTERNAL m3_MAP_FILE*> VAR MAP_FILE: const_int;
<*EXTERNAL m3_MAP_FIXED*> VAR MAP_FIXED: const_int;
<*EXTERNAL m3_MAP_NORESERVE*> VAR MAP_NORESERVE: const_int;
<*EXTERNAL m3_MAP_PRIVATE*> VAR MAP_PRIVATE: const_int;
<*EXTERNAL m3_MAP_SHARED*> VAR MAP_SHARED: const_int;
<*EXTERNAL m3_MAP_STACK*> VAR MAP_STACK: const_int;

END Umman.
