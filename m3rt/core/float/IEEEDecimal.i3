INTERFACE IEEEDecimal;
(* Private to the library: exact conversions between binary and decimal
   floating-point numbers. *)

IMPORT IEEEBinary;

CONST Capacity = 780;
(* No value, and no midpoint between two values, has more than 768
   significant digits. Of any later ones it only matters whether all are 0. *)

TYPE
  Digit = [0 .. 9];

  T = RECORD
    negative : BOOLEAN         := FALSE;
    count    : [0 .. Capacity] := 0;
    exponent : INTEGER         := 0;
    errorSign: [-1 .. 1]       := 0;
    digits   : ARRAY [0 .. Capacity - 1] OF Digit;
  END;
  (* The magnitude is the sum of "digits[i] * 10^(exponent - i)" for "i"
     below "count". The first digit is not 0, so zero has none. "errorSign"
     is the sign of what must be added to get the true magnitude. *)

PROCEDURE DigitAt (READONLY d: T; place: INTEGER): Digit;
(* The digit whose weight is "10^place". *)

PROCEDURE Append (VAR d: T; digit: Digit; fractional: BOOLEAN);
(* Add the next digit of a numeral, which stands before its point unless it
   is "fractional". Start from a "T" that has its default values. *)

CONST ExponentLetters = SET OF CHAR{'e', 'E', 'd', 'D', 'x', 'X'};

PROCEDURE ExtendExponent (exponent: CARDINAL; digit: Digit): CARDINAL;
(* "10 * exponent + digit", or something huge if that does not fit. *)

PROCEDURE Shift (VAR d: T; places: INTEGER);
(* Multiply by "10^places". *)

PROCEDURE ToBinary (READONLY d: T; READONLY format: IEEEBinary.Format): IEEEBinary.Bits;
(* Round correctly by the current mode, and raise the flags that are due. *)

PROCEDURE Shortest (VAR d: T; READONLY format: IEEEBinary.Format; READONLY x: IEEEBinary.Parts);
(* The fewest digits that identify the finite "x", as "Float.ToDecimal"
   describes them. *)

PROCEDURE Exact (VAR d: T; READONLY x: IEEEBinary.Parts);
(* All the digits of the finite "x", without trailing zeros. *)

PROCEDURE Round (VAR d: T; place: INTEGER);
(* Round the digits, by the current mode, to a multiple of "10^place". They
   must have no trailing zeros, and have none afterwards. *)

PROCEDURE Truncate (VAR d: T; place: INTEGER);
(* Like "Round", but always toward zero. *)

END IEEEDecimal.
