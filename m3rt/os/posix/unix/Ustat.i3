INTERFACE Ustat;
(* C's "stat" family, with one record layout for all systems. Each call returns
   0, or -1 with "Cerrno.GetErrno()" set. *)

FROM Ctypes IMPORT const_char_star, const_int, int;

TYPE
  struct_stat = RECORD (* keep in step with Ustat.c *)
    st_dev, st_ino, st_mtime, st_nlink, st_rdev, st_size: LONGINT;
    st_flags, st_gid, st_mode, st_uid: INTEGER;
  END;
  struct_stat_star = UNTRACED REF struct_stat;

<*EXTERNAL m3_unix_stat*> PROCEDURE stat (path: const_char_star; buf: struct_stat_star): int;
<*EXTERNAL m3_unix_lstat*> PROCEDURE lstat (path: const_char_star; buf: struct_stat_star): int;
<*EXTERNAL m3_unix_fstat*> PROCEDURE fstat (fd: int; buf: struct_stat_star): int;

(* The mask for the kind of file in "st_mode", and the kinds. Do not assign to them. *)
<*EXTERNAL m3_S_IFMT*> VAR S_IFMT: const_int;
<*EXTERNAL m3_S_IFREG*> VAR S_IFREG: const_int;
<*EXTERNAL m3_S_IFDIR*> VAR S_IFDIR: const_int;
<*EXTERNAL m3_S_IFLNK*> VAR S_IFLNK: const_int;
<*EXTERNAL m3_S_IFIFO*> VAR S_IFIFO: const_int;
<*EXTERNAL m3_S_IFSOCK*> VAR S_IFSOCK: const_int;
<*EXTERNAL m3_S_IFCHR*> VAR S_IFCHR: const_int;
<*EXTERNAL m3_S_IFBLK*> VAR S_IFBLK: const_int;

CONST (* the other bits of "st_mode" *)
  S_ISUID = 8_4000;  S_ISGID = 8_2000;  S_ISVTX = 8_1000;
  S_IREAD = 8_400;   S_IWRITE = 8_200;  S_IEXEC = 8_100;
  S_GREAD = 8_40;    S_GWRITE = 8_20;   S_GEXEC = 8_10;
  S_OREAD = 8_4;     S_OWRITE = 8_2;    S_OEXEC = 8_1;

CONST (* the bits of "st_flags", which Linux does not have *)
  UF_SETTABLE = 0; UF_NODUMP = 0; UF_IMMUTABLE = 0; UF_APPEND = 0; UF_NOUNLINK = 0; UF_OPAQUE = 0;
  SF_SETTABLE = 0; SF_ARCHIVED = 0; SF_IMMUTABLE = 0; SF_APPEND = 0; SF_NOUNLINK = 0;
  SF_SNAPSHOT = 0;

END Ustat.
