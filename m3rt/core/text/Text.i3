INTERFACE Text;
(* A text is an immutable sequence of characters, indexed from 0, which any
   number of threads may share. Its characters are WIDECHARs, of which the
   CHARs are the first 256: equal sequences behave alike however they were
   made.

   It is a checked runtime error to pass NIL as a text, or to read as a CHAR
   a character that is not one. *)

IMPORT TextClass, Word;

TYPE T = TEXT;

CONST Brand = TextClass.Brand;

PROCEDURE Length (t: T): CARDINAL;
(* How many characters "t" has. Takes constant time. *)

PROCEDURE Empty (t: T): BOOLEAN;
(* Whether it has none. *)

PROCEDURE Equal (t, u: T): BOOLEAN;
(* Whether "t" and "u" are the same sequence. *)

PROCEDURE Compare (t1, t2: T): [-1 .. 1];
(* -1, 0 or 1 as "t1" sorts before, with or after "t2", by character codes.
   A proper prefix sorts first. *)

PROCEDURE Hash (t: T): Word.T;
(* A number that is the same for equal texts, and seldom for others. *)

PROCEDURE Cat (t, u: T): T;
(* "t & u". Growing a text at either end takes amortized time in proportion
   to what is added. *)

PROCEDURE Sub (t: T; start: CARDINAL; length: CARDINAL := LAST(CARDINAL)): T;
(* The characters of "t" from index "start" on, but at most "length" of
   them. It is empty if "start" is past the end. *)

PROCEDURE HasWideChars (t: T): BOOLEAN;
(* Whether some character of "t" is not a CHAR. *)

PROCEDURE GetChar (t: T; i: CARDINAL): CHAR;
PROCEDURE GetWideChar (t: T; i: CARDINAL): WIDECHAR;
(* The character at index "i", in amortized constant time. It is a checked
   runtime error if there is none. *)

PROCEDURE SetChars (VAR a: ARRAY OF CHAR; t: T; start: CARDINAL := 0);
PROCEDURE SetWideChars (VAR a: ARRAY OF WIDECHAR; t: T; start: CARDINAL := 0);
(* Copy "Sub(t, start, NUMBER(a))" to the front of "a", and leave the rest of
   "a" alone. *)

PROCEDURE FromChar (ch: CHAR): T;
PROCEDURE FromWideChar (ch: WIDECHAR): T;
PROCEDURE FromChars (READONLY a: ARRAY OF CHAR): T;
PROCEDURE FromWideChars (READONLY a: ARRAY OF WIDECHAR): T;
(* A text of just these characters. *)

PROCEDURE FindChar (t: T; c: CHAR; start := 0): INTEGER;
PROCEDURE FindWideChar (t: T; c: WIDECHAR; start := 0): INTEGER;
(* The first index of "c" in "t" that is at least "start", or -1. *)

PROCEDURE FindCharR (t: T; c: CHAR; start := LAST(INTEGER)): INTEGER;
PROCEDURE FindWideCharR (t: T; c: WIDECHAR; start := LAST(INTEGER)): INTEGER;
(* The last index of "c" in "t" that is at most "start", or -1. *)

TYPE
  ProcOfString = PROCEDURE (READONLY ArrCh: ARRAY OF CHAR) RAISES ANY;
  ProcOfWideString = PROCEDURE (READONLY ArrWch: ARRAY OF WIDECHAR) RAISES ANY;

PROCEDURE ForAllDo (t: TEXT; VisitString: ProcOfString; VisitWideString: ProcOfWideString)
  RAISES ANY;
(* Show all of "t" to the two procedures, in order, in pieces of any size.
   Their exceptions pass through. *)

END Text.
