INTERFACE LongReal;
(* The limits of LONGREAL, which is IEEE 754 binary64 on every target. Also
   an argument for generics such as "Table" and "ArraySort". *)

IMPORT Word;

TYPE T = LONGREAL;

CONST
  Brand = "LongReal";

  Base        : INTEGER = 2;
  Precision   : INTEGER = 53; (* bits in a significand *)
  MaxFinite   : T       = 1.7976931348623157D308;
  MinPos      : T       = 4.9406564584124654D-324; (* a denormal number *)
  MinPosNormal: T       = 2.2250738585072014D-308;

  MaxExpDigits    = 3; (* decimal digits that hold any exponent *)
  MaxSignifDigits = 17; (* decimal digits that tell any two values apart *)

PROCEDURE Equal (a, b: T): BOOLEAN;
PROCEDURE Hash (a: T): Word.T;
PROCEDURE Compare (a, b: T): [-1 .. 1];
(* Numerical equality and order, so the two zeros are equal and hash alike.
   The results mean nothing for a NaN. *)

END LongReal.
