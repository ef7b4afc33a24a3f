INTERFACE IntegerDigits;
(* Private to the library: what "Fmt", "Lex" and "Convert" share about
   integer numerals. Both integer types are handled as a sign and an unsigned
   64-bit magnitude. *)

IMPORT Long, Word;

TYPE
  Base = [2 .. 16];
  Buffer = ARRAY [0 .. 67] OF CHAR; (* a sign, a base prefix and 64 digits *)

CONST NotADigit = 16;

PROCEDURE Value (c: CHAR): [0 .. NotADigit];
(* The value of a hexadecimal digit in either case. *)

PROCEDURE Put (VAR buffer: Buffer; n: LONGINT; signed: BOOLEAN; base: Base;
               prefix := FALSE): CARDINAL;
(* Write "n" in lower case at the end of "buffer", and return where it
   starts. With "prefix", the base and an underscore precede the digits. *)

PROCEDURE Push (VAR magnitude: Long.T; base: Base; digit: CARDINAL; limit: Long.T): BOOLEAN;
(* Append a digit, unless the result would exceed "limit". *)

PROCEDURE Limit (bits: [1 .. Long.Size]; signed, negative: BOOLEAN): Long.T;
(* The greatest magnitude that fits in an integer of so many bits. *)

PROCEDURE OfWord (n: Word.T): Long.T;
PROCEDURE ToWord (n: Long.T): Word.T;
(* Extend with zeros, and keep the low bits. *)

END IntegerDigits.
