INTERFACE FilePosix;
(* File handles as POSIX file descriptors. *)

IMPORT File, OSError, Pipe, PosixHandle, Ustat;

TYPE
  Direction = PosixHandle.Direction; (* {Read, Write} *)
  DirectionSet = SET OF Direction;

  T = File.Public OBJECT
    fd: INTEGER; (* -1 once closed *)
    ds: DirectionSet
  END;

REVEAL File.T <: T;

CONST
  Read = DirectionSet{Direction.Read};
  Write = DirectionSet{Direction.Write};
  ReadWrite = Read + Write;

PROCEDURE New (fd: INTEGER; ds: DirectionSet): File.T RAISES {OSError.E};
(* A handle that owns the open descriptor "fd", of the subtype that suits it.
   Raises the exception if "fd" is closed or a directory. *)

PROCEDURE NewPipe (fd: INTEGER; ds: DirectionSet): Pipe.T;
(* Likewise, taking on trust that "fd" is a pipe or a socket. *)

PROCEDURE FileTypeFromStatbuf (READONLY statbuf: Ustat.struct_stat): File.Type;
(* Sockets count as pipes; disks and the null device, as regular files; and
   other devices, as terminals. *)

END FilePosix.
