GENERIC INTERFACE Float (R);
(* The operations that IEEE 754 asks for beyond the language's own. "R" is
   "Real", "LongReal" or "Extended". Those that round obey the current mode
   and set the flags of "FloatMode". *)

IMPORT FloatMode;

TYPE
  T = R.T;
  IEEEClass = {SignalingNaN, QuietNaN, Infinity, Normal, Denormal, Zero};

PROCEDURE Class (x: T): IEEEClass;

PROCEDURE Finite (x: T): BOOLEAN;
(* Is "x" neither an infinity nor a NaN? *)

PROCEDURE IsNaN (x: T): BOOLEAN;

PROCEDURE Sign (x: T): [0 .. 1];
(* The sign bit: 1 for negative numbers, minus zero included. *)

PROCEDURE CopySign (x, y: T): T;
(* The magnitude of "x" and the sign bit of "y". *)

PROCEDURE Unordered (x, y: T): BOOLEAN;
(* Is either a NaN? *)

PROCEDURE Differs (x, y: T): BOOLEAN;
(* Like "x # y", but FALSE if either is a NaN. *)

PROCEDURE Scalb (x: T; n: INTEGER): T RAISES {FloatMode.Trap};
(* "x" times "2^n". *)

PROCEDURE ILogb (x: T): INTEGER;
(* The floor of the binary logarithm of "ABS(x)". It is FIRST(INTEGER) for a
   zero, LAST(INTEGER) for an infinity and 0 for a NaN. *)

PROCEDURE Logb (x: T): T RAISES {FloatMode.Trap};
(* "ILogb(x)" for a normal number, and "ILogb(R.MinPosNormal)" for a denormal
   one. A zero gives minus infinity, an infinity gives plus infinity, and a
   NaN gives a NaN. *)

PROCEDURE NextAfter (x, y: T): T RAISES {FloatMode.Trap};
(* The value next to "x" on the side of "y", or "x" if they are equal. *)

PROCEDURE Sqrt (x: T): T RAISES {FloatMode.Trap};
(* The square root, correctly rounded. *)

PROCEDURE FromDecimal (sign: [0 .. 1]; READONLY digits: ARRAY OF [0 .. 9]; exp: INTEGER): T
  RAISES {FloatMode.Trap};
(* The sum of all "digits[i] * 10^(exp - i)", negated if "sign" is 1, and
   correctly rounded. *)

TYPE
  DecimalApprox = RECORD
    class    : IEEEClass;
    sign     : [0 .. 1];
    len      : [1 .. R.MaxSignifDigits];
    digits   : ARRAY [0 .. R.MaxSignifDigits - 1] OF [0 .. 9];
    exp      : INTEGER;
    errorSign: [-1 .. 1];
  END;

PROCEDURE ToDecimal (x: T): DecimalApprox;
(* The class and sign of "x". For a normal or denormal number, also the
   shortest arguments with which "FromDecimal" gives "x" back: the first
   "len" of "digits", and "exp". Among equally short ones the nearest is
   chosen, and then the one that ends in an even digit. "errorSign" is the
   sign of "ABS(x)" minus that decimal's magnitude.

   Under a directed rounding mode, the decimal lies on the mode's side of
   "x", and gives "x" back when rounded the other way. No flag is set. *)

END Float.
