INTERFACE Lex;
(* Values from a reader. Each procedure reads for as long as the characters
   could still be what it looks for, and leaves the reader just after them,
   also when it raises "Error". It holds the reader's lock meanwhile.
   "Scan" does the same for texts. *)

IMPORT FloatMode, Rd, Word, Long;
FROM Thread IMPORT Alerted;

EXCEPTION Error;

CONST
  Blanks = SET OF CHAR{' ', '\t' .. '\r'};
  NonBlanks = SET OF CHAR{'!' .. '~'};

PROCEDURE Scan (rd: Rd.T; READONLY cs: SET OF CHAR := NonBlanks): TEXT
  RAISES {Rd.Failure, Alerted};
PROCEDURE Skip (rd: Rd.T; READONLY cs: SET OF CHAR := Blanks) RAISES {Rd.Failure, Alerted};
(* Read up to the first character that is not in "cs", or to the end. *)

PROCEDURE Match (rd: Rd.T; t: TEXT) RAISES {Error, Rd.Failure, Alerted};
(* Read exactly the characters of "t". *)

(* All that follow skip "Blanks" first, and take letters in either case. *)

PROCEDURE Bool (rd: Rd.T): BOOLEAN RAISES {Error, Rd.Failure, Alerted};
(* Read "TRUE" or "FALSE". *)

PROCEDURE Int (rd: Rd.T; defaultBase: [2 .. 16] := 10): INTEGER
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE Unsigned (rd: Rd.T; defaultBase: [2 .. 16] := 16): Word.T
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE LongInt (rd: Rd.T; defaultBase: [2 .. 16] := 10): LONGINT
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE LongUnsigned (rd: Rd.T; defaultBase: [2 .. 16] := 16): Long.T
  RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
(* Read an optional sign (not for the unsigned ones), an optional base from
   "2_" to "16_", and digits. They take all decimal digits, and in bases above
   ten all hexadecimal ones. One that is too high for the base raises "Error".
   A number that does not fit raises "FloatMode.Trap(IntOverflow)". *)

PROCEDURE Real (rd: Rd.T): REAL RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE LongReal (rd: Rd.T): LONGREAL RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
PROCEDURE Extended (rd: Rd.T): EXTENDED RAISES {Error, FloatMode.Trap, Rd.Failure, Alerted};
(* Read an optional sign, and then "Inf", "Infinity", "NaN" or a number. A
   number is one or more digits, with at most one point anywhere, and an
   optional exponent: "E", "D" or "X", an optional sign, and digits. However
   long it is, it is correctly rounded as by "Float.FromDecimal", so one that
   is too large gives an infinity and sets the "Overflow" flag. *)

END Lex.
