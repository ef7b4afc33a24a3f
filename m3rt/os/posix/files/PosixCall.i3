INTERFACE PosixCall;
(* Private to the library: what goes into a system call, and what comes out. *)

IMPORT OSError;

TYPE CString = REF ARRAY OF CHAR;

PROCEDURE String (t: TEXT): CString RAISES {OSError.E};
(* The characters of "t", then a zero. Raises the exception if "t" holds a zero
   itself, where C would see a different, shorter string. *)

PROCEDURE Check (result: INTEGER): CARDINAL RAISES {OSError.E};
(* Return "result" unless it is a negated error number. *)

END PosixCall.
