INTERFACE Wr;
(* A writer is a stream of characters on their way to a target, such as a
   file, a pipe or a text. "FileWr", "TextWr" and "Stdio" supply writers, and
   "WrClass" lets you define a new kind.

   A writer has a "content", all that was written to it, and an "index", the
   place in the content where the next character goes. Only in a "seekable"
   writer can the index be short of the end. The target of a "buffered" writer
   may lag behind the content until "Flush" or "Close"; any other writer
   flushes at the end of each operation.

   Each procedure holds the writer's lock throughout, so threads may share a
   writer. Except where noted, it is a checked runtime error to use a writer
   that is closed. A procedure that may wait for the target can raise
   "Alerted" if the writer's class allows it. *)

IMPORT AtomList, OSSyntax;
FROM Thread IMPORT Alerted;

TYPE T <: ROOT;

EXCEPTION Failure(AtomList.T);
(* The target refused the characters. Each class says what the atoms mean. *)

CONST EOL = OSSyntax.LineSep;
(* What ends a line of a text file on this system. *)

PROCEDURE PutChar (wr: T; ch: CHAR) RAISES {Failure, Alerted};
PROCEDURE PutText (wr: T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE PutString (wr: T; READONLY a: ARRAY OF CHAR) RAISES {Failure, Alerted};
(* Store the characters at the index, replacing any that are there, and move
   the index past them. *)

PROCEDURE PutWideChar (wr: T; ch: WIDECHAR) RAISES {Failure, Alerted};
PROCEDURE PutWideText (wr: T; t: TEXT) RAISES {Failure, Alerted};
PROCEDURE PutWideString (wr: T; READONLY a: ARRAY OF WIDECHAR) RAISES {Failure, Alerted};
(* Likewise, writing each character as two bytes, the low one first, whatever
   the size of WIDECHAR. One beyond U+FFFF is a checked runtime error. *)

PROCEDURE Seek (wr: T; n: CARDINAL) RAISES {Failure, Alerted};
(* Set the index to "n", or to the end of the content if that comes first. It
   is a checked runtime error if "wr" is not seekable. *)

PROCEDURE Flush (wr: T) RAISES {Failure, Alerted};
(* Bring the target up to date with the content. *)

PROCEDURE Close (wr: T) RAISES {Failure, Alerted};
(* Flush "wr" and release what it holds. It ends up closed and released even
   if this raises an exception. Closing it again does nothing. *)

PROCEDURE Length (wr: T): CARDINAL RAISES {Failure, Alerted};
(* The number of characters in the content. *)

PROCEDURE Index (wr: T): CARDINAL;

PROCEDURE Seekable (wr: T): BOOLEAN;
PROCEDURE Buffered (wr: T): BOOLEAN;
PROCEDURE Closed (wr: T): BOOLEAN;
(* These three accept a closed writer. *)

END Wr.
