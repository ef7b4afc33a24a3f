INTERFACE IEEESpecial;
(* The infinities and a quiet NaN of each floating-point type. Treat these
   variables as constants. *)

VAR
  RealNegInf, RealPosInf, RealNan: REAL;
  LongNegInf, LongPosInf, LongNan: LONGREAL;
  ExtdNegInf, ExtdPosInf, ExtdNan: EXTENDED;

END IEEESpecial.
