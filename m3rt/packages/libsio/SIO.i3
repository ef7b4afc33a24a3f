INTERFACE SIO;
(* Simple input and output, as textbooks use it.

   A reader that is left out or NIL means the standard input, and such a
   writer means the standard output, which is then flushed by every call.

   A procedure that may raise "Error" does so when the input has ended, cannot
   be read, or does not hold what was asked for. Any other failure of a reader
   or a writer is a checked runtime error. *)

IMPORT Fmt, Rd, Wr, Word;

EXCEPTION Error;

TYPE
  Base = Fmt.Base;
  Reader = Rd.T;
  Writer = Wr.T;
  Unsigned = Word.T;

(* Characters and texts. Nothing is skipped before them. *)

PROCEDURE GetChar (rd: Reader := NIL): CHAR RAISES {Error};

PROCEDURE LookAhead (rd: Reader := NIL): CHAR RAISES {Error};
(* The character that "GetChar" would return. It stays unread. *)

PROCEDURE GetText (rd: Reader := NIL; len: CARDINAL): TEXT;
(* The next "len" characters, or fewer if the input ends first. *)

PROCEDURE GetWord (rd: Reader := NIL): TEXT RAISES {Error};
(* The characters before the next space, tab or line end, which is read and
   dropped. A word of more than 1024 characters raises "Error". *)

PROCEDURE GetLine (rd: Reader := NIL): TEXT RAISES {Error};
(* The rest of the line. The line end is read and dropped. *)

PROCEDURE PutChar (ch: CHAR; wr: Writer := NIL);
PROCEDURE PutText (t: TEXT; wr: Writer := NIL);

PROCEDURE PutWord (t: TEXT; wr: Writer := NIL);
(* Write "t" and a space. *)

PROCEDURE PutLine (t: TEXT; wr: Writer := NIL);
(* Write "t" and a line end. *)

PROCEDURE Nl (wr: Writer := NIL);
(* Write a line end. *)

(* Numbers and truth values, spelled as "Lex" reads them and "Fmt" writes
   them. White space before one is skipped, and whatever follows it stays
   unread. *)

PROCEDURE GetInt (rd: Reader := NIL): INTEGER RAISES {Error};
PROCEDURE GetUnsigned (rd: Reader := NIL; base: Base := 16): Unsigned RAISES {Error};
PROCEDURE GetReal (rd: Reader := NIL): REAL RAISES {Error};
PROCEDURE GetLongReal (rd: Reader := NIL): LONGREAL RAISES {Error};
PROCEDURE GetExtended (rd: Reader := NIL): EXTENDED RAISES {Error};
PROCEDURE GetBool (rd: Reader := NIL): BOOLEAN RAISES {Error};

PROCEDURE PutInt (i: INTEGER; base: Base := 10; wr: Writer := NIL);
PROCEDURE PutUnsigned (w: Unsigned; base: Base := 16; wr: Writer := NIL);
PROCEDURE PutReal (r: REAL; wr: Writer := NIL);
PROCEDURE PutLongReal (lr: LONGREAL; wr: Writer := NIL);
PROCEDURE PutExtended (e: EXTENDED; wr: Writer := NIL);
PROCEDURE PutBool (b: BOOLEAN; wr: Writer := NIL);

(* The state of a stream. *)

PROCEDURE EOF (rd: Reader := NIL): BOOLEAN;
(* Whether the input has ended. It may wait for input to find out. *)

PROCEDURE Available (rd: Reader := NIL): BOOLEAN;
(* Whether "GetChar" would return a character without waiting. *)

PROCEDURE Flush (wr: Writer := NIL);
(* Send on what "wr" has buffered. *)

END SIO.
