INTERFACE FileWr;
(* Writers to files, pipes and terminals. The argument of their "Wr.Failure" is
   the "OSError.Code" of the request that failed; what could not be written
   stays in the buffer for the next flush. They are not alertable. Close or
   flush each one before the program ends. *)

IMPORT File, OSError, Wr;

TYPE
  T <: Public;
  Public = Wr.T OBJECT METHODS
    init (h: File.T; buffered: BOOLEAN := TRUE): T RAISES {OSError.E};
    (* Write to "h", and close it when the writer is closed. On a regular file
       the writer is seekable and always buffered, and starts at the position
       of "h". On any other it starts at 0. *)
  END;

PROCEDURE Open (p: TEXT): T RAISES {OSError.E};
(* A writer to the file whose "Pathname.T" is "p", which is created or emptied. *)

PROCEDURE OpenAppend (p: TEXT): T RAISES {OSError.E};
(* Likewise, but keep what the file holds, and start at its end. *)

END FileWr.
