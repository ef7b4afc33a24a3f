INTERFACE SxToken;
(* The spelling of the symbolic expressions that are not lists. *)

IMPORT Rd, Sx, Thread, Wr;

CONST Blanks = SET OF CHAR{' ', '\t', '\n', '\r', '\f', '\013'};

PROCEDURE Read (rd: Rd.T; first, delimiter: CHAR): Sx.T RAISES {Sx.ReadError, Rd.EndOfFile, Rd.Failure, Thread.Alerted};
(* Read the rest of the token that starts with "first". A run of signs stops
   before "delimiter". *)

PROCEDURE Print (wr: Wr.T; sx: Sx.T) RAISES {Sx.PrintError, Wr.Failure, Thread.Alerted};
(* "sx" is not NIL. *)

END SxToken.
