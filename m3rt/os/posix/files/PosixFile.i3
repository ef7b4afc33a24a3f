UNSAFE INTERFACE PosixFile;
(* Private to the library: the system calls on file descriptors. Each returns
   the negated error number on failure, and is repeated if a signal interrupts
   it. No descriptor that they make survives an "exec". Keep in step with
   PosixFile.c. *)

TYPE
  Kind = {Regular, Pipe, Terminal, Directory};
  Status = RECORD
    size: LONGINT;
    modified: LONGREAL;
    kind: INTEGER; (* the ordinal of a "Kind" *)
    permissions: INTEGER;
  END;

CONST (* the bits of "how" *)
  Writable = 1;
  Truncate = 2;
  Create = 4;
  Exclusive = 8;

<*EXTERNAL m3_file_open*>
PROCEDURE Open (path: ADDRESS; how, permissions: INTEGER): INTEGER;

<*EXTERNAL m3_file_pipe*>
PROCEDURE OpenPipe (VAR reading, writing: INTEGER): INTEGER;

<*EXTERNAL m3_file_close*>
PROCEDURE Close (fd: INTEGER): INTEGER;

<*EXTERNAL m3_file_read*>
PROCEDURE Read (fd: INTEGER; bytes: ADDRESS; count: INTEGER): INTEGER;

<*EXTERNAL m3_file_write*>
PROCEDURE Write (fd: INTEGER; bytes: ADDRESS; count: INTEGER): INTEGER;
(* These two move at most "count" bytes. They wait even if "fd" is nonblocking. *)

<*EXTERNAL m3_file_readable*>
PROCEDURE Readable (fd: INTEGER): INTEGER;
(* 0 if "Read" would wait. *)

<*EXTERNAL m3_file_seek*>
PROCEDURE Seek (fd, origin, offset: INTEGER): INTEGER;
(* "origin" is the ordinal of a "RegularFile.Origin". *)

<*EXTERNAL m3_file_sync*>
PROCEDURE Sync (fd: INTEGER): INTEGER;

<*EXTERNAL m3_file_lock*>
PROCEDURE Lock (fd: INTEGER): INTEGER;
(* 1 on success, or 0 if another process holds the lock. *)

<*EXTERNAL m3_file_unlock*>
PROCEDURE Unlock (fd: INTEGER): INTEGER;

<*EXTERNAL m3_file_status*>
PROCEDURE GetStatus (fd: INTEGER; VAR status: Status): INTEGER;

<*EXTERNAL m3_file_status_at*>
PROCEDURE GetStatusAt (directory: INTEGER; path: ADDRESS; VAR status: Status): INTEGER;
(* "path" is relative to the descriptor "directory" or, if that is -1, to the
   working directory. *)

<*EXTERNAL m3_file_same*>
PROCEDURE Same (fd, otherFd: INTEGER): INTEGER;
(* 1 if the two lead to one file, and 0 if not. *)

<*EXTERNAL m3_file_kind*>
PROCEDURE KindOf (mode: INTEGER; device: LONGINT): INTEGER;
(* The ordinal of the "Kind" of a file with that "st_mode" and "st_rdev". *)

<*EXTERNAL m3_file_survive_broken_pipes*>
PROCEDURE SurviveBrokenPipes ();
(* Make writing to a broken pipe fail rather than kill the process. *)

<*EXTERNAL m3_file_invalid_argument*> VAR InvalidArgument: INTEGER;
<*EXTERNAL m3_file_is_directory*> VAR IsDirectory: INTEGER;
(* Error numbers. *)

END PosixFile.
