INTERFACE RdUtils;
(* Searching a reader, and describing its failures. *)

IMPORT AtomList, Rd, Thread;

TYPE Canonicalize = PROCEDURE (ch: CHAR): CHAR;
(* Two characters match if it maps them to the same one. NIL maps each to itself. *)

PROCEDURE Find (rd: Rd.T; pattern: TEXT; canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted};
(* Read through the next occurrence of "pattern", and return the index where it
   began. If there is none, read to the end and return -1. It takes linear time,
   and "rd" need not be seekable. *)

PROCEDURE FindString (rd: Rd.T; READONLY pattern: ARRAY OF CHAR;
                      canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted};

PROCEDURE FindChar (rd: Rd.T; pattern: CHAR; canonicalize: Canonicalize := NIL):
  [-1 .. LAST(CARDINAL)] RAISES {Rd.Failure, Thread.Alerted};
(* The same, for other forms of pattern. *)

PROCEDURE ToUpperCaseASCII (ch: CHAR): CHAR;
(* A "Canonicalize" that ignores the case of the letters A to Z. *)

PROCEDURE FailureText (f: AtomList.T): TEXT;
(* The atoms of "f" with ": " between them, or "NIL" if it has none. *)

END RdUtils.
