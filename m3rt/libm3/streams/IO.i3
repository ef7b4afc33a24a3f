INTERFACE IO;
(* Input and output for simple programs. A writer that is left out or NIL means
   "Stdio.stdout", and such a reader "Stdio.stdin".

   Each "Put" flushes its writer, so heavy output is faster through "Wr". If a
   writer fails, that is a checked runtime error: use "Wr" to handle it. *)

IMPORT Rd, Wr;

PROCEDURE Put (txt: TEXT; wr: Wr.T := NIL);
PROCEDURE PutChar (ch: CHAR; wr: Wr.T := NIL);
PROCEDURE PutWideChar (ch: WIDECHAR; wr: Wr.T := NIL);
(* Write as "Wr" does. *)

PROCEDURE PutInt (n: INTEGER; wr: Wr.T := NIL);
PROCEDURE PutLongInt (n: LONGINT; wr: Wr.T := NIL);
PROCEDURE PutReal (r: REAL; wr: Wr.T := NIL);
(* Write the number as "Fmt" spells it by default. *)

EXCEPTION Error;
(* The input ended, failed, or did not hold what was asked for. *)

PROCEDURE EOF (rd: Rd.T := NIL): BOOLEAN;
(* Whether the input is used up. It is a checked runtime error if "rd" fails. *)

PROCEDURE GetLine (rd: Rd.T := NIL): TEXT RAISES {Error};
PROCEDURE GetChar (rd: Rd.T := NIL): CHAR RAISES {Error};
PROCEDURE GetWideChar (rd: Rd.T := NIL): WIDECHAR RAISES {Error};
(* Read as "Rd" does. A line comes without its line break. *)

PROCEDURE GetInt (rd: Rd.T := NIL): INTEGER RAISES {Error};
PROCEDURE GetLongInt (rd: Rd.T := NIL): LONGINT RAISES {Error};
PROCEDURE GetReal (rd: Rd.T := NIL): REAL RAISES {Error};
(* Skip blanks and read a number as "Lex" does, leaving what follows it. *)

PROCEDURE OpenRead (f: TEXT): Rd.T;
PROCEDURE OpenWrite (f: TEXT): Wr.T;
(* "FileRd.Open(f)" and "FileWr.Open(f)", or NIL where they would fail. *)

END IO.
