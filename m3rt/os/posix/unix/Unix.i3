INTERFACE Unix;
(* POSIX calls on files and processes, with the contracts of their manual pages.
   Most return -1 on failure and set "Cerrno.GetErrno()". The variables stand
   for C's constants, and are not to be assigned. *)

FROM Ctypes IMPORT char_star, char_star_star, const_char_star, const_int, int, unsigned;
FROM Utypes IMPORT dev_t, gid_t, mode_t, off_t, size_t, uid_t;

(*-------------------------------------------------------------- names ---*)

CONST MaxPathLen = 1024; (* every system takes paths this long *)

<*EXTERNAL*> PROCEDURE access (path: const_char_star; mode: int): int;
<*EXTERNAL*> PROCEDURE chdir (path: const_char_star): int;
<*EXTERNAL*> PROCEDURE getcwd (pathname: char_star; size: size_t): char_star;
<*EXTERNAL*> PROCEDURE link (name1, name2: const_char_star): int;
<*EXTERNAL*> PROCEDURE symlink (name1, name2: const_char_star): int;
<*EXTERNAL*> PROCEDURE readlink (path: const_char_star; buf: ADDRESS; bufsize: INTEGER): INTEGER;
<*EXTERNAL*> PROCEDURE rename (from, to: const_char_star): int;
<*EXTERNAL*> PROCEDURE unlink (path: const_char_star): int;
<*EXTERNAL*> PROCEDURE rmdir (path: const_char_star): int;
<*EXTERNAL m3_unix_mkdir*> PROCEDURE mkdir (path: const_char_star; mode: mode_t): int;
<*EXTERNAL m3_unix_mknod*> PROCEDURE mknod (path: const_char_star; mode: mode_t; dev: dev_t): int;
<*EXTERNAL m3_unix_truncate*> PROCEDURE truncate (file: const_char_star; length: off_t): int;

(* The modes of "access". *)
<*EXTERNAL m3_F_OK*> VAR F_OK: const_int;
<*EXTERNAL m3_R_OK*> VAR R_OK: const_int;
<*EXTERNAL m3_W_OK*> VAR W_OK: const_int;
<*EXTERNAL m3_X_OK*> VAR X_OK: const_int;

(*-------------------------------------------------------- permissions ---*)

CONST
  MSETUID = 8_4000;  MSETGID = 8_2000;  MSTICKY = 8_1000;
  MROWNER = 8_400;   MWOWNER = 8_200;   MXOWNER = 8_100;
  MRGROUP = 8_40;    MWGROUP = 8_20;    MXGROUP = 8_10;
  MROTHER = 8_4;     MWOTHER = 8_2;     MXOTHER = 8_1;
  Mrwrwrw = 8_666;

<*EXTERNAL m3_unix_umask*> PROCEDURE umask (numask: mode_t): mode_t;
<*EXTERNAL m3_unix_chmod*> PROCEDURE chmod (path: const_char_star; mode: mode_t): int;
<*EXTERNAL m3_unix_fchmod*> PROCEDURE fchmod (fd: int; mode: mode_t): int;
<*EXTERNAL m3_unix_chown*> PROCEDURE chown (path: const_char_star; owner: uid_t; group: gid_t): int;
<*EXTERNAL m3_unix_fchown*> PROCEDURE fchown (fd: int; owner: uid_t; group: gid_t): int;

(*-------------------------------------------------------- descriptors ---*)

<*EXTERNAL m3_unix_open*> PROCEDURE open (name: const_char_star; flags: int; mode: mode_t): int;
<*EXTERNAL m3_unix_creat*> PROCEDURE creat (name: const_char_star; mode: mode_t): int;
<*EXTERNAL m3_unix_lseek*> PROCEDURE lseek (d: int; offset: off_t; whence: int): off_t;
<*EXTERNAL m3_unix_tell*> PROCEDURE tell (d: int): off_t;
<*EXTERNAL m3_unix_ftruncate*> PROCEDURE ftruncate (file: int; length: off_t): int;
<*EXTERNAL*> PROCEDURE close (d: int): int;
<*EXTERNAL*> PROCEDURE dup (oldd: int): int;
<*EXTERNAL*> PROCEDURE dup2 (oldd, newd: int): int;
<*EXTERNAL*> PROCEDURE fsync (fd: int): int;
<*EXTERNAL*> PROCEDURE isatty (file: int): int;
<*EXTERNAL*> PROCEDURE getdtablesize (): int;
<*EXTERNAL*> PROCEDURE pipe (VAR fildes: ARRAY [0 .. 1] OF int): int;

CONST readEnd = 0; writeEnd = 1; (* of "fildes" *)

(* The flags of "open". *)
<*EXTERNAL m3_O_RDONLY*> VAR O_RDONLY: const_int;
<*EXTERNAL m3_O_WRONLY*> VAR O_WRONLY: const_int;
<*EXTERNAL m3_O_RDWR*> VAR O_RDWR: const_int;
<*EXTERNAL m3_O_CREAT*> VAR O_CREAT: const_int;
<*EXTERNAL m3_O_EXCL*> VAR O_EXCL: const_int;
<*EXTERNAL m3_O_TRUNC*> VAR O_TRUNC: const_int;
<*EXTERNAL m3_O_APPEND*> VAR O_APPEND: const_int;
<*EXTERNAL m3_O_NONBLOCK*> VAR O_NONBLOCK: const_int;
<*EXTERNAL m3_O_NDELAY*> VAR O_NDELAY: const_int;
<*EXTERNAL m3_O_NONBLOCK*> VAR M3_NONBLOCK: const_int;

<*EXTERNAL m3_unix_fcntl*> PROCEDURE fcntl (fd: int; request, arg: INTEGER): int;
(* For a request about locks, "arg" is the address of a "struct_flock". *)

TYPE
  struct_flock = RECORD
    l_len, l_start: LONGINT := 0L;
    l_pid, l_type, l_whence: INTEGER := 0;
  END;

<*EXTERNAL m3_F_DUPFD*> VAR F_DUPFD: const_int;
<*EXTERNAL m3_F_GETFD*> VAR F_GETFD: const_int;
<*EXTERNAL m3_F_SETFD*> VAR F_SETFD: const_int;
<*EXTERNAL m3_FD_CLOEXEC*> VAR FD_CLOEXEC: const_int;
<*EXTERNAL m3_F_GETFL*> VAR F_GETFL: const_int;
<*EXTERNAL m3_F_SETFL*> VAR F_SETFL: const_int;
<*EXTERNAL m3_F_GETOWN*> VAR F_GETOWN: const_int;
<*EXTERNAL m3_F_SETOWN*> VAR F_SETOWN: const_int;
<*EXTERNAL m3_F_GETLK*> VAR F_GETLK: const_int;
<*EXTERNAL m3_F_SETLK*> VAR F_SETLK: const_int;
<*EXTERNAL m3_F_SETLKW*> VAR F_SETLKW: const_int;
<*EXTERNAL m3_F_RDLCK*> VAR F_RDLCK: const_int;
<*EXTERNAL m3_F_WRLCK*> VAR F_WRLCK: const_int;
<*EXTERNAL m3_F_UNLCK*> VAR F_UNLCK: const_int;

(*---------------------------------------------------------- processes ---*)

<*EXTERNAL*> PROCEDURE execve (name: const_char_star; argv, envp: char_star_star): int;
<*EXTERNAL*> PROCEDURE system (string: const_char_star): int;
<*EXTERNAL*> PROCEDURE exit (i: int);
<*EXTERNAL "_exit"*> PROCEDURE underscore_exit (i: int);
<*EXTERNAL*> PROCEDURE sbrk (inc: INTEGER): char_star;
<*EXTERNAL*> PROCEDURE getpagesize (): int;
<*EXTERNAL*> PROCEDURE gethostname (name: char_star; namelen: size_t): int;

<*EXTERNAL*> PROCEDURE sleep (a: unsigned): unsigned;
(* A collection in another thread can cut it short, unlike "Thread.Pause". *)

(*------------------------------------------------------------ devices ---*)

<*EXTERNAL m3_unix_ioctl*> PROCEDURE ioctl (d: int; request: INTEGER; argp: ADDRESS): int;

(* Its requests, and the flags of terminals. *)
<*EXTERNAL m3_FIONREAD*> VAR FIONREAD: const_int;
<*EXTERNAL m3_BS0*> VAR BS0: const_int;
<*EXTERNAL m3_BS1*> VAR BS1: const_int;
<*EXTERNAL m3_CR0*> VAR CR0: const_int;
<*EXTERNAL m3_CR1*> VAR CR1: const_int;
<*EXTERNAL m3_CR2*> VAR CR2: const_int;
<*EXTERNAL m3_CR3*> VAR CR3: const_int;
<*EXTERNAL m3_ECHO*> VAR ECHO: const_int;
<*EXTERNAL m3_FF0*> VAR FF0: const_int;
<*EXTERNAL m3_FF1*> VAR FF1: const_int;
<*EXTERNAL m3_FLUSHO*> VAR FLUSHO: const_int;
<*EXTERNAL m3_NL0*> VAR NL0: const_int;
<*EXTERNAL m3_NL1*> VAR NL1: const_int;
<*EXTERNAL m3_NOFLSH*> VAR NOFLSH: const_int;
<*EXTERNAL m3_PENDIN*> VAR PENDIN: const_int;
<*EXTERNAL m3_TAB0*> VAR TAB0: const_int;
<*EXTERNAL m3_TAB1*> VAR TAB1: const_int;
<*EXTERNAL m3_TAB2*> VAR TAB2: const_int;
<*EXTERNAL m3_TIOCCBRK*> VAR TIOCCBRK: const_int;
<*EXTERNAL m3_TIOCCONS*> VAR TIOCCONS: const_int;
<*EXTERNAL m3_TIOCEXCL*> VAR TIOCEXCL: const_int;
<*EXTERNAL m3_TIOCGETD*> VAR TIOCGETD: const_int;
<*EXTERNAL m3_TIOCGPGRP*> VAR TIOCGPGRP: const_int;
<*EXTERNAL m3_TIOCGSID*> VAR TIOCGSID: const_int;
<*EXTERNAL m3_TIOCGWINSZ*> VAR TIOCGWINSZ: const_int;
<*EXTERNAL m3_TIOCM_CAR*> VAR TIOCM_CAR: const_int;
<*EXTERNAL m3_TIOCM_CD*> VAR TIOCM_CD: const_int;
<*EXTERNAL m3_TIOCM_CTS*> VAR TIOCM_CTS: const_int;
<*EXTERNAL m3_TIOCM_DSR*> VAR TIOCM_DSR: const_int;
<*EXTERNAL m3_TIOCM_DTR*> VAR TIOCM_DTR: const_int;
<*EXTERNAL m3_TIOCM_LE*> VAR TIOCM_LE: const_int;
<*EXTERNAL m3_TIOCM_RI*> VAR TIOCM_RI: const_int;
<*EXTERNAL m3_TIOCM_RNG*> VAR TIOCM_RNG: const_int;
<*EXTERNAL m3_TIOCM_RTS*> VAR TIOCM_RTS: const_int;
<*EXTERNAL m3_TIOCM_SR*> VAR TIOCM_SR: const_int;
<*EXTERNAL m3_TIOCM_ST*> VAR TIOCM_ST: const_int;
<*EXTERNAL m3_TIOCMBIC*> VAR TIOCMBIC: const_int;
<*EXTERNAL m3_TIOCMBIS*> VAR TIOCMBIS: const_int;
<*EXTERNAL m3_TIOCMGET*> VAR TIOCMGET: const_int;
<*EXTERNAL m3_TIOCMSET*> VAR TIOCMSET: const_int;
<*EXTERNAL m3_TIOCNOTTY*> VAR TIOCNOTTY: const_int;
<*EXTERNAL m3_TIOCNXCL*> VAR TIOCNXCL: const_int;
<*EXTERNAL m3_TIOCOUTQ*> VAR TIOCOUTQ: const_int;
<*EXTERNAL m3_TIOCPKT*> VAR TIOCPKT: const_int;
<*EXTERNAL m3_TIOCPKT_DATA*> VAR TIOCPKT_DATA: const_int;
<*EXTERNAL m3_TIOCPKT_DOSTOP*> VAR TIOCPKT_DOSTOP: const_int;
<*EXTERNAL m3_TIOCPKT_FLUSHREAD*> VAR TIOCPKT_FLUSHREAD: const_int;
<*EXTERNAL m3_TIOCPKT_FLUSHWRITE*> VAR TIOCPKT_FLUSHWRITE: const_int;
<*EXTERNAL m3_TIOCPKT_IOCTL*> VAR TIOCPKT_IOCTL: const_int;
<*EXTERNAL m3_TIOCPKT_NOSTOP*> VAR TIOCPKT_NOSTOP: const_int;
<*EXTERNAL m3_TIOCPKT_START*> VAR TIOCPKT_START: const_int;
<*EXTERNAL m3_TIOCPKT_STOP*> VAR TIOCPKT_STOP: const_int;
<*EXTERNAL m3_TIOCSBRK*> VAR TIOCSBRK: const_int;
<*EXTERNAL m3_TIOCSCTTY*> VAR TIOCSCTTY: const_int;
<*EXTERNAL m3_TIOCSETD*> VAR TIOCSETD: const_int;
<*EXTERNAL m3_TIOCSIG*> VAR TIOCSIG: const_int;
<*EXTERNAL m3_TIOCSPGRP*> VAR TIOCSPGRP: const_int;
<*EXTERNAL m3_TIOCSTI*> VAR TIOCSTI: const_int;
<*EXTERNAL m3_TIOCSWINSZ*> VAR TIOCSWINSZ: const_int;
<*EXTERNAL m3_TOSTOP*> VAR TOSTOP: const_int;
<*EXTERNAL m3_XTABS*> VAR XTABS: const_int;

END Unix.
