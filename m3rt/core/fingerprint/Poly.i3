INTERFACE Poly;
(* Polynomials whose coefficients are bits, modulo a fixed one of degree 64.
   The coefficient of "x^i" is bit "31 - i" of element 1 if "i" is below 32,
   and otherwise bit "63 - i" of element 0. *)

TYPE
  Int32 = [-16_7FFFFFFF - 1 .. 16_7FFFFFFF];
  Card32 = [0 .. LAST(Int32)];
  T = ARRAY [0 .. 1] OF Int32;
  Byte = BITS 8 FOR [0 .. 255];
  Bytes = ARRAY [0 .. 7] OF Byte;

CONST
  ZERO = T{0, 0};
  ONE = T{0, FIRST(Int32)};
  X = T{0, 16_40000000};

PROCEDURE Sum (READONLY p, q: T): T;
PROCEDURE Product (READONLY p, q: T): T;
PROCEDURE TimesX (READONLY p: T): T;

PROCEDURE Power (d: Card32): T;
(* "x^d". *)

PROCEDURE ComputeMod (READONLY init: T; addr: ADDRESS; len: INTEGER): T;
(* "init * x^(8 * len) + a", where the "len" bytes at "addr" hold the
   coefficients of "a", the highest in the low bit of the first byte. *)

PROCEDURE ToBytes (READONLY t: T; VAR b: Bytes);
PROCEDURE FromBytes (READONLY b: Bytes; VAR t: T);
(* Convert to and from that order of coefficients. *)

END Poly.
