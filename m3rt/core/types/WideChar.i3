INTERFACE WideChar;
(* WIDECHAR as an argument for generics such as "Table" and "List". *)

IMPORT Word;

TYPE T = WIDECHAR;

CONST Brand = "WideChar";

CONST
  WideChar16Max = 16_FFFF;   (* the last code of a 16-bit WIDECHAR *)
  WideChar32Max = 16_10FFFF; (* and of one that holds all of Unicode *)

PROCEDURE Equal (a, b: T): BOOLEAN;

PROCEDURE Hash (a: T): Word.T;
(* "ORD(a)". *)

PROCEDURE Compare (a, b: T): [-1 .. 1];
(* -1, 0 or 1 as "a" is less than, equal to or greater than "b". *)

END WideChar.
