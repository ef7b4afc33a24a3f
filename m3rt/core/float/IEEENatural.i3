INTERFACE IEEENatural;
(* Private to the library: natural numbers that are just long enough for
   exact conversions between binary and decimal. *)

TYPE
  T = RECORD
    length: CARDINAL := 0;              (* the last limb in use is not zero *)
    limbs : ARRAY [0 .. 95] OF LONGINT; (* 32 bits each, least significant first *)
  END;

  Small = [0L .. 16_80000000L]; (* times a limb, it fits in a LONGINT *)

PROCEDURE Set (VAR n: T; value: LONGINT);
PROCEDURE Get (READONLY n: T): LONGINT;
(* For values in "[0 .. LAST(LONGINT)]". *)

PROCEDURE Width (READONLY n: T): CARDINAL;
(* The number of binary digits in "n". *)

PROCEDURE MultiplyAdd (VAR n: T; factor, addend: Small);

PROCEDURE Divide (VAR n: T; divisor: Small): Small;
(* Leave the quotient in "n", and return the remainder. *)

PROCEDURE Scale (VAR n: T; twos, tens: INTEGER): BOOLEAN;
(* Set "n" to the floor of "n * 2^twos * 10^tens", and return whether that
   lost nothing. *)

END IEEENatural.
