INTERFACE File;
(* A file handle moves bytes to or from the operating system, with no buffer
   and no lock. "FS" and "Pipe" make handles; "RegularFile", "Pipe" and
   "Terminal" describe their kinds; "FileRd" and "FileWr" add buffers.

   Going against a handle's direction is a checked runtime error. Using it once
   it is closed raises "OSError.E". No method is alertable, and none is cut
   short by a signal. *)

IMPORT Atom, OSError;

TYPE
  T <: Public;
  Public = OBJECT METHODS
    read (VAR (*OUT*) b: ARRAY OF Byte; mayBlock: BOOLEAN := TRUE): INTEGER RAISES {OSError.E};
    (* Read some bytes into the start of "b", which must not be empty, and
       return how many: 0 at the end of the file. If none has arrived yet, wait;
       or return -1 if "mayBlock" is FALSE. *)

    write (READONLY b: ARRAY OF Byte) RAISES {OSError.E};
    (* Write all of "b", waiting if need be. *)

    status (): Status RAISES {OSError.E};

    close () RAISES {OSError.E};
    (* Release the handle, even on failure. Closing it again does nothing. *)
  END;

  Byte = BITS 8 FOR [0 .. 255];

  Status = RECORD
    type: Type;
    modificationTime: LONGREAL; (* a "Time.T" *)
    size: LONGCARD;             (* in bytes *)
  END;
  (* The time and size mean something only for what is stored on a disk. *)

  Type = Atom.T;
  (* The "FileType" of "RegularFile", "Pipe" or "Terminal", or
     "FS.DirectoryFileType". *)

END File.
