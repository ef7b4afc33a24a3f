MODULE FloatMode;

IMPORT FloatModeC, Word;

PROCEDURE SetRounding (md: RoundingMode) RAISES {Failure} =
  BEGIN
    IF NOT FloatModeC.SetRounding(ORD(md)) THEN RAISE Failure END
  END SetRounding;

PROCEDURE GetRounding (): RoundingMode =
  BEGIN
    RETURN VAL(FloatModeC.GetRounding(), RoundingMode)
  END GetRounding;

PROCEDURE Bit (f: Flag): Word.T =
  BEGIN
    RETURN Word.LeftShift(1, ORD(f))
  END Bit;

PROCEDURE GetFlags (): SET OF Flag =
  VAR bits := FloatModeC.GetFlags(); flags := NoFlags;
  BEGIN
    FOR f := FIRST(Flag) TO LAST(Flag) DO
      IF Word.And(bits, Bit(f)) # 0 THEN flags := flags + SET OF Flag{f} END
    END;
    RETURN flags
  END GetFlags;

PROCEDURE SetFlags (s: SET OF Flag): SET OF Flag =
  VAR previous := GetFlags(); bits := 0;
  BEGIN
    FOR f := FIRST(Flag) TO LAST(Flag) DO
      IF f IN s THEN INC(bits, Bit(f)) END
    END;
    FloatModeC.SetFlags(bits);
    RETURN previous
  END SetFlags;

PROCEDURE ClearFlag (f: Flag) =
  BEGIN
    FloatModeC.SetFlags(Word.And(FloatModeC.GetFlags(), Word.Not(Bit(f))))
  END ClearFlag;

PROCEDURE SetBehavior (f: Flag; b: Behavior) RAISES {Failure} =
  BEGIN
    IF b = GetBehavior(f) THEN RETURN END;
    IF b = Behavior.Trap OR f >= Flag.IntOverflow THEN RAISE Failure END;
    FloatModeC.SetIgnored(Word.Xor(FloatModeC.GetIgnored(), Bit(f)))
  END SetBehavior;

PROCEDURE GetBehavior (f: Flag): Behavior =
  BEGIN
    IF f = Flag.IntDivByZero THEN
      RETURN Behavior.Trap
    ELSIF f = Flag.IntOverflow OR Word.And(FloatModeC.GetIgnored(), Bit(f)) # 0 THEN
      RETURN Behavior.Ignore
    ELSE
      RETURN Behavior.SetFlag
    END
  END GetBehavior;

PROCEDURE InitThread (VAR s: ThreadState) =
  BEGIN
    EVAL FloatModeC.SetRounding(ORD(RoundDefault));
    FloatModeC.SetIgnored(0);
    FloatModeC.SetFlags(0);
    FOR f := FIRST(Flag) TO LAST(Flag) DO
      s.behavior[f] := GetBehavior(f);
      s.sticky[f] := FALSE
    END
  END InitThread;

BEGIN
END FloatMode.
