MODULE IEEESpecial;

FROM IEEEBinary IMPORT Double, QuietNaN, Single, ToLongReal, ToReal;

BEGIN
  RealPosInf := ToReal(Single.infinity);
  RealNegInf := -RealPosInf;
  RealNan := ToReal(QuietNaN(Single));
  LongPosInf := ToLongReal(Double.infinity);
  LongNegInf := -LongPosInf;
  LongNan := ToLongReal(QuietNaN(Double));
  ExtdPosInf := FLOAT(LongPosInf, EXTENDED);
  ExtdNegInf := -ExtdPosInf;
  ExtdNan := FLOAT(LongNan, EXTENDED)
END IEEESpecial.
