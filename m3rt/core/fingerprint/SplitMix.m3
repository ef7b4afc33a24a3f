MODULE SplitMix;

IMPORT Long;

PROCEDURE Mix (state: Long.T): Long.T =
  VAR z := Long.Plus(state, Increment);
  BEGIN
    z := Long.Times(Long.Xor(z, Long.RightShift(z, 30)), 16_BF58476D1CE4E5B9L);
    z := Long.Times(Long.Xor(z, Long.RightShift(z, 27)), 16_94D049BB133111EBL);
    RETURN Long.Xor(z, Long.RightShift(z, 31))
  END Mix;

BEGIN
END SplitMix.
