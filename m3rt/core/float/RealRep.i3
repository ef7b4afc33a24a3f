INTERFACE RealRep;
(* The bits of a REAL, for LOOPHOLE. On a big-endian target they lie
   otherwise, so there a program that imports this fails as it starts. *)

TYPE
  T = RECORD
    significand: BITS 23 FOR [0 .. 16_7FFFFF] := 0;
    exponent   : BITS 8 FOR [0 .. 16_FF] := 0;
    sign       : BITS 1 FOR [0 .. 1] := 0;
  END;

CONST
  PosInf = T{exponent := 16_FF};
  NegInf = T{exponent := 16_FF, sign := 1};
  Nan = T{exponent := 16_FF, significand := 1};

END RealRep.
