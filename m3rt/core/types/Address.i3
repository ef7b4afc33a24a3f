INTERFACE Address;
(* ADDRESS as an argument for generics such as "Table" and "List". *)

IMPORT Word;

TYPE T = ADDRESS;

CONST Brand = "Address";

PROCEDURE Equal (a, b: T): BOOLEAN;

PROCEDURE Hash (a: T): Word.T;
(* The bits of "a". *)

PROCEDURE Compare (a, b: T): [-1 .. 1];
(* -1, 0 or 1 as "a" is below, at or above "b". *)

END Address.
