INTERFACE PosixHandle;
(* Private to the library: file handles made of descriptors. "FilePosix"
   publishes a part of this. *)

IMPORT File, OSError, Pipe;

TYPE
  Direction = {Read, Write};
  DirectionSet = SET OF Direction;

  T = File.Public OBJECT
    fd: INTEGER; (* -1 once closed *)
    ds: DirectionSet
  END;

REVEAL File.T <: T;

CONST DefaultPermissions = 8_666;

PROCEDURE New (fd: INTEGER; ds: DirectionSet): File.T RAISES {OSError.E};
(* A handle of the subtype that suits "fd", which must not be a directory. *)

PROCEDURE NewPipe (fd: INTEGER; ds: DirectionSet): Pipe.T;

PROCEDURE Open (path: TEXT; how, permissions: INTEGER): File.T RAISES {OSError.E};
(* A handle on the result of "PosixFile.Open". *)

PROCEDURE StatusOf (fd: INTEGER): File.Status RAISES {OSError.E};

PROCEDURE StatusAt (directory: INTEGER; path: TEXT): File.Status RAISES {OSError.E};
(* See "PosixFile.GetStatusAt". *)

PROCEDURE TypeOf (kind: INTEGER): File.Type;
(* The atom for the "PosixFile.Kind" of that ordinal. *)

END PosixHandle.
