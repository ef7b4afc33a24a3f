INTERFACE RegularFile;
(* A handle on a stored sequence of bytes. It has one position for reading and
   writing, and reading never waits. Writing beyond the end extends the file. *)

IMPORT File, OSError;

TYPE
  T <: Public;
  Public = File.T OBJECT METHODS
    seek (origin: Origin; offset: INTEGER): INTEGER RAISES {OSError.E};
    (* Move to "offset" bytes after "origin", and return the distance from the
       beginning. The position may lie past the end, but not be negative. *)

    flush () RAISES {OSError.E};
    (* Wait until all that was written is on the storage device. *)

    lock (): BOOLEAN RAISES {OSError.E};
    (* Take the file's advisory lock for this process, or return FALSE at once
       if another process has it. The handle must be writable. *)

    unlock () RAISES {OSError.E};
    (* Give up the lock. Closing any handle on the file does so too. *)
  END;

  Origin = {Beginning, Current, End};

VAR (*CONST*) FileType: File.Type; (* the atom "RegularFile" *)

END RegularFile.
