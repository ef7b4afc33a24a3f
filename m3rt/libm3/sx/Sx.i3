INTERFACE Sx;
(* Symbolic expressions, as in Lisp: reading them from text and printing them.

| Spelled                          Value
| 'a'  '\n'                        REF CHAR
| "text"                           TEXT
| 12  -3  16_FF                    REF INTEGER
| 1.5  .5  2e3                     REF REAL
| 1.5d0                            REF LONGREAL
| 1.5x0                            REF EXTENDED
| name  TRUE  <=  |any text|       Atom.T
| (a b c)  ()                      RefList.T of the elements; NIL if none

   Characters and texts take the escapes of Modula-3. An atom is a Modula-3
   identifier, a run of the signs ! # $ % & * + - . / : < = > ? @ [ ] ^ _ { } ~
   or any characters between bars, where \| is a further escape. White space
   may separate tokens, and so may a comment, from a semicolon to the end of
   the line. Lists may nest to any depth. *)

IMPORT Atom, Rd, RefList, Thread, Wr;

TYPE T = REFANY;

EXCEPTION
  ReadError(TEXT);
  PrintError(TEXT);

VAR (* CONST *) True, False: Atom.T; (* the atoms TRUE and FALSE *)

PROCEDURE FromChar (c: CHAR): REF CHAR;
PROCEDURE FromInt (i: INTEGER): REF INTEGER;
PROCEDURE FromReal (r: REAL): REF REAL;
PROCEDURE FromLongReal (r: LONGREAL): REF LONGREAL;
PROCEDURE FromExtended (r: EXTENDED): REF EXTENDED;
PROCEDURE FromBool (b: BOOLEAN): Atom.T;
(* The expression with the given value. It may be shared, so do not change it. *)

PROCEDURE Read (rd: Rd.T; syntax: Syntax := NIL): T RAISES {ReadError, Rd.EndOfFile, Thread.Alerted};
(* Read one expression, and leave what follows it unread. Raise "Rd.EndOfFile"
   if the input ends before it starts, and "ReadError" if it is malformed or
   unfinished or "rd" fails. *)

PROCEDURE ReadDelimitedList (rd: Rd.T; delim: CHAR; syntax: Syntax := NIL): RefList.T
  RAISES {ReadError, Thread.Alerted};
(* Read the expressions up to "delim", and "delim" itself. *)

PROCEDURE Print (wr: Wr.T; sx: T; maxDepth: CARDINAL := LAST(CARDINAL); maxLength: CARDINAL := LAST(CARDINAL))
  RAISES {PrintError, Wr.Failure, Thread.Alerted};
(* Print "sx" on one line, so that "Read" gives it back. Three dots stand for
   a list inside "maxDepth" others, and for the elements of a list after the
   first "maxLength". Raise "PrintError" at a value of a type not listed
   above. *)

TYPE
  Syntax <: REFANY;
  (* A set of read macros, each for one character. NIL has none. *)

  ReadMacro = OBJECT
              METHODS
                read (rd: Rd.T; s: Syntax): RefList.T RAISES {ReadError, Thread.Alerted};
              END;
  (* When a token would start with a macro's character, that character is read
     and the macro is called instead. The expressions that it returns take the
     token's place: none, as for a comment, or one, or within a list several. *)

PROCEDURE CopySyntax (s: Syntax := NIL): Syntax;
(* A new syntax with the macros of "s". *)

PROCEDURE SetReadMacro (s: Syntax; ch: CHAR; m: ReadMacro);
(* Give "ch" the macro "m", or none if "m" is NIL. It is a checked runtime
   error if "s" is NIL, or "ch" is white space or a semicolon. *)

END Sx.
