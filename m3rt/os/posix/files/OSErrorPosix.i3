INTERFACE OSErrorPosix;
(* The link between "OSError.E" and C's error numbers, which "Uerror" names:

     EXCEPT OSError.E (code) =>
       IF code.head = OSErrorPosix.ErrnoAtom(Uerror.ENOENT) THEN ... *)

IMPORT Atom, OSError;

PROCEDURE ErrnoAtom (n: INTEGER): Atom.T;
(* The atom for error number "n". That of 2 is spelled "errno=2". *)

PROCEDURE AtomToErrno (a: Atom.T): INTEGER;
(* The inverse. It is a checked runtime error if "a" is any other atom. *)

PROCEDURE Raise0 (errno: INTEGER) RAISES {OSError.E};
PROCEDURE Raise () RAISES {OSError.E};
(* Raise the exception for "errno", or for this thread's "Cerrno.GetErrno()". *)

PROCEDURE Raise0T (errno: INTEGER; debugMessage: TEXT) RAISES {OSError.E};
PROCEDURE RaiseT (debugMessage: TEXT) RAISES {OSError.E};
(* The same, with "debugMessage" as a second atom unless it is NIL. *)

END OSErrorPosix.
