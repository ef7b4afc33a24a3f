INTERFACE Refany;
(* REFANY as an argument for generics such as "Table" and "List". *)

IMPORT Word;

TYPE T = REFANY;

CONST Brand = "Refany";

PROCEDURE Equal (r1, r2: T): BOOLEAN;

PROCEDURE Hash (r: T): Word.T;
PROCEDURE Compare (r1, r2: T): [-1 .. 1];
(* Checked runtime errors: the language lets a collector move referents, so
   references have no lasting hash or order. They let generics be
   instantiated; a table keyed by references must override "keyHash" or
   "keyCompare". *)

END Refany.
