INTERFACE Char;
(* CHAR as an argument for generics such as "Table" and "List". *)

IMPORT Word;

TYPE T = CHAR;

CONST Brand = "Char";

PROCEDURE Equal (a, b: T): BOOLEAN;

PROCEDURE Hash (a: T): Word.T;
(* "ORD(a)". *)

PROCEDURE Compare (a, b: T): [-1 .. 1];
(* -1, 0 or 1 as "a" is less than, equal to or greater than "b". *)

END Char.
