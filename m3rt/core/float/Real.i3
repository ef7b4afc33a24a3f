INTERFACE Real;
(* The limits of REAL, which is IEEE 754 binary32 on every target. Also
   an argument for generics such as "Table" and "ArraySort". *)

IMPORT Word;

TYPE T = REAL;

CONST
  Brand = "Real";

  Base        : INTEGER = 2;
  Precision   : INTEGER = 24; (* bits in a significand *)
  MaxFinite   : T       = 3.4028235E38;
  MinPos      : T       = 1.4012985E-45; (* a denormal number *)
  MinPosNormal: T       = 1.1754944E-38;

  MaxExpDigits    = 2; (* decimal digits that hold any exponent *)
  MaxSignifDigits = 9; (* decimal digits that tell any two values apart *)

PROCEDURE Equal (a, b: T): BOOLEAN;
PROCEDURE Hash (a: T): Word.T;
PROCEDURE Compare (a, b: T): [-1 .. 1];
(* Numerical equality and order, so the two zeros are equal and hash alike.
   The results mean nothing for a NaN. *)

END Real.
