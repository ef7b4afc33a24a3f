INTERFACE IEEEBinary;
(* Private to the library: floating-point values as bit patterns. Only
   integer arithmetic is used, so flags are raised only where that is said. *)

IMPORT FloatMode;

TYPE
  Bits = LONGINT; (* a REAL takes the low half *)

  Format = RECORD
    precision  : [1 .. 53];
    minExponent: INTEGER; (* the least positive value is "2^minExponent" *)
    infinity   : Bits;
    sign       : Bits;
  END;

CONST
  Single = Format{24, -149, 16_7F800000L, 16_80000000L};
  Double = Format{53, -1074, 16_7FF0000000000000L, FIRST(LONGINT)};

PROCEDURE OfReal (x: REAL): Bits;
PROCEDURE OfLongReal (x: LONGREAL): Bits;
PROCEDURE ToReal (bits: Bits): REAL;
PROCEDURE ToLongReal (bits: Bits): LONGREAL;

PROCEDURE QuietNaN (READONLY format: Format): Bits;

TYPE
  Class = {SignalingNaN, QuietNaN, Infinity, Normal, Denormal, Zero};

  Parts = RECORD
    class      : Class;
    negative   : BOOLEAN;
    significand: LONGINT;
    exponent   : INTEGER;
  END;
  (* The magnitude of a finite value is "significand * 2^exponent". *)

PROCEDURE Decode (READONLY format: Format; bits: Bits): Parts;

PROCEDURE Encode (READONLY format: Format; negative: BOOLEAN; significand: LONGINT;
                  exponent: INTEGER; truncated := FALSE): Bits;
(* Round "significand * 2^exponent" by the current mode, and raise the flags
   that this calls for. "significand" is positive and below "2^62".
   "truncated" tells that a nonzero fraction was cut from it; it must then
   have more bits than the format. *)

TYPE Rounding = {Nearest, Inward, Outward}; (* of a magnitude *)

PROCEDURE CurrentRounding (negative: BOOLEAN): Rounding;
(* What the current mode does to a number of that sign. *)

PROCEDURE Raise (flag: FloatMode.Flag);

PROCEDURE Width (n: LONGINT): CARDINAL;
(* The number of binary digits in "n", which is not negative. 0 has none. *)

END IEEEBinary.
