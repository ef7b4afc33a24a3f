INTERFACE LongRealRep;
(* Like "RealRep", for LONGREAL. *)

TYPE
  T = RECORD
    significand1: BITS 32 FOR [-16_7FFFFFFF - 1 .. 16_7FFFFFFF] := 0; (* the low part *)
    significand0: BITS 20 FOR [0 .. 16_FFFFF] := 0;
    exponent    : BITS 11 FOR [0 .. 16_7FF] := 0;
    sign        : BITS 1 FOR [0 .. 1] := 0;
  END;

CONST
  PosInf = T{exponent := 16_7FF};
  NegInf = T{exponent := 16_7FF, sign := 1};
  Nan = T{exponent := 16_7FF, significand0 := 1};

END LongRealRep.
