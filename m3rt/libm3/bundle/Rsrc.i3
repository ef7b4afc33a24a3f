INTERFACE Rsrc;
(* Resources are named texts that a program finds along a search path, so that
   a file can stand in for what is bundled. *)

IMPORT RefList, Rd, Thread;

TYPE Path = RefList.T;
(* Each element is a "Bundle.T" or the "Pathname.T" of a directory. Meeting
   anything else is a checked runtime error. *)

EXCEPTION NotFound;

PROCEDURE Open (name: TEXT; path: Path): Rd.T RAISES {NotFound};
(* A reader on the resource "name" in the first element of "path" where it
   can be opened. An absolute "name" is a file, whatever "path" holds. *)

PROCEDURE Get (name: TEXT; path: Path): TEXT RAISES {NotFound, Rd.Failure, Thread.Alerted};
(* The whole of the resource that "Open" finds. *)

PROCEDURE BuildPath (a1, a2, a3, a4: REFANY := NIL): Path;
(* The path of those arguments that are not NIL. A text "$NAME" stands for the
   value of that environment variable, and is left out if there is none. It is
   a checked runtime error if an argument is neither a bundle nor a text, or
   gives an invalid pathname. *)

END Rsrc.
