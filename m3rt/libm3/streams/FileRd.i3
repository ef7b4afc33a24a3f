INTERFACE FileRd;
(* Readers of files, pipes and terminals. The argument of their "Rd.Failure" is
   the "OSError.Code" of the request that failed. They are not alertable. *)

IMPORT File, OSError, Rd;

TYPE
  T <: Public;
  Public = Rd.T OBJECT METHODS
    init (h: File.T): T RAISES {OSError.E};
    (* Read from "h", and close it when the reader is closed. On a regular file
       the reader is seekable, and starts at the position of "h". On any other
       it is intermittent, and starts at 0. *)
  END;

PROCEDURE Open (p: TEXT): T RAISES {OSError.E};
(* A reader of the file whose "Pathname.T" is "p". *)

END FileRd.
