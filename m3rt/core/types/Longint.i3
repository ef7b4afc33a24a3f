INTERFACE Longint;
(* LONGINT as an argument for generics such as "Table" and "List". *)

IMPORT Long;

TYPE T = LONGINT;

CONST Brand = "Longint";

PROCEDURE Equal (a, b: T): BOOLEAN;

PROCEDURE Hash (a: T): Long.T;
(* "ORD(a)". *)

PROCEDURE Compare (a, b: T): [-1 .. 1];
(* -1, 0 or 1 as "a" is less than, equal to or greater than "b". *)

END Longint.
