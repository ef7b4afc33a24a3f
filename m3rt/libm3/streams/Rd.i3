INTERFACE Rd;
(* A reader delivers the characters of a source, such as a file, a pipe or a
   text. "FileRd", "TextRd" and "Stdio" supply readers, and "RdClass" lets you
   define a new kind.

   A reader's "index" is the place in the source of the next character. A
   "seekable" reader can move it anywhere. The source of an "intermittent"
   reader arrives over time, so reading may wait; such a reader is never
   seekable.

   Each procedure holds the reader's lock throughout, so threads may share a
   reader. Except where noted, it is a checked runtime error to use a reader
   that is closed. A procedure that may wait can raise "Alerted" if the
   reader's class allows it. *)

IMPORT AtomList;
FROM Thread IMPORT Alerted;

TYPE T <: ROOT;

EXCEPTION
  EndOfFile;
  Failure(AtomList.T); (* the source broke; each class says what the atoms mean *)

PROCEDURE GetChar (rd: T): CHAR RAISES {EndOfFile, Failure, Alerted};
(* Return the character at the index, and move past it. *)

PROCEDURE EOF (rd: T): BOOLEAN RAISES {Failure, Alerted};
(* Whether the source has no more characters. An intermittent reader waits
   until it can tell, so prompt the user before asking. *)

PROCEDURE GetLine (rd: T): TEXT RAISES {EndOfFile, Failure, Alerted};
(* Read through the next "\n" or "\r\n", or to the end of the source, and
   return what came before it. Raises "EndOfFile" only if nothing was left. *)

PROCEDURE GetText (rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted};
(* Read "len" characters, or as many as remain. "LAST(CARDINAL)" reads all. *)

PROCEDURE GetSub (rd: T; VAR (*OUT*) str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted};
(* Read until "str" is full or the source ends, and return the count. *)

PROCEDURE GetSubLine (rd: T; VAR (*OUT*) str: ARRAY OF CHAR): CARDINAL RAISES {Failure, Alerted};
(* Like "GetSub", but also stop after storing a '\n'. *)

PROCEDURE GetWideChar (rd: T): WIDECHAR RAISES {EndOfFile, Failure, Alerted};
PROCEDURE GetWideLine (rd: T): TEXT RAISES {EndOfFile, Failure, Alerted};
PROCEDURE GetWideText (rd: T; len: CARDINAL): TEXT RAISES {Failure, Alerted};
PROCEDURE GetWideSub (rd: T; VAR (*OUT*) str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted};
PROCEDURE GetWideSubLine (rd: T; VAR (*OUT*) str: ARRAY OF WIDECHAR): CARDINAL
  RAISES {Failure, Alerted};
(* The same, making each character of two bytes, the low one first. A lone
   byte at the end of the source is a character by itself. *)

PROCEDURE UnGetChar (rd: T);
(* Move the index back by one, unless it is 0. This always works after
   "GetChar" or "EOF". Where "UnGetCharMulti" would return 0, it is a checked
   runtime error. *)

CONST UnGetCapacity = 8;
TYPE UnGetCount = [0 .. UnGetCapacity];

PROCEDURE UnGetCharMulti (rd: T; n: UnGetCount := 1): CARDINAL;
(* Move the index back by up to "n", and return how far. Every reader can go
   back over the last "UnGetCapacity" characters that it has delivered. *)

PROCEDURE CharsReady (rd: T): CARDINAL RAISES {Failure};
(* A number of characters that can be read without waiting, which is 0 only if
   none can. The end of the source counts as one. *)

PROCEDURE Seek (rd: T; n: CARDINAL) RAISES {Failure, Alerted};
(* Set the index to "n", or to the end of the source if that comes first. It is
   a checked runtime error if "rd" is not seekable. *)

PROCEDURE Close (rd: T) RAISES {Failure, Alerted};
(* Release what "rd" holds. It ends up closed even if this raises an exception.
   Closing it again does nothing. *)

PROCEDURE Index (rd: T): CARDINAL;

PROCEDURE Length (rd: T): INTEGER RAISES {Failure, Alerted};
(* The length of the source, or -1 if an intermittent reader cannot tell. *)

PROCEDURE Intermittent (rd: T): BOOLEAN;
PROCEDURE Seekable (rd: T): BOOLEAN;
PROCEDURE Closed (rd: T): BOOLEAN;
(* These three accept a closed reader. *)

END Rd.
