UNSAFE INTERFACE Udir;
(* POSIX directory streams. Only C code can look inside an entry; "FS.Iterate"
   gives their names. *)

FROM Ctypes IMPORT const_char_star, int;

TYPE
  DIR_star = ADDRESS;
  struct_dirent_star = ADDRESS;

<*EXTERNAL*> PROCEDURE opendir (filename: const_char_star): DIR_star;
(* NIL, with "Cerrno.GetErrno()" set, if it fails. *)

<*EXTERNAL m3_unix_readdir*> PROCEDURE readdir (dirp: DIR_star): struct_dirent_star;
(* NIL after the last entry. *)

<*EXTERNAL*> PROCEDURE closedir (dirp: DIR_star): int;

END Udir.
