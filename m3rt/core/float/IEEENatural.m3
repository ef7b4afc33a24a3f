MODULE IEEENatural;

IMPORT IEEEBinary, Long;

CONST
  LimbBits = 32;
  LimbMask = 16_FFFFFFFFL;
  PowerOfFive = ARRAY [0 .. 13] OF Small{
    1L, 5L, 25L, 125L, 625L, 3125L, 15625L, 78125L, 390625L, 1953125L,
    9765625L, 48828125L, 244140625L, 1220703125L};

PROCEDURE Append (VAR n: T; high: LONGINT) =
  BEGIN
    WHILE high # 0L DO
      n.limbs[n.length] := Long.And(high, LimbMask);
      INC(n.length);
      high := Long.RightShift(high, LimbBits)
    END
  END Append;

PROCEDURE Trim (VAR n: T) =
  BEGIN
    WHILE n.length > 0 AND n.limbs[n.length - 1] = 0L DO DEC(n.length) END
  END Trim;

PROCEDURE Set (VAR n: T; value: LONGINT) =
  BEGIN
    n.length := 0;
    Append(n, value)
  END Set;

PROCEDURE Get (READONLY n: T): LONGINT =
  VAR value := 0L;
  BEGIN
    <* ASSERT n.length <= 2 *>
    FOR i := n.length - 1 TO 0 BY -1 DO
      value := Long.LeftShift(value, LimbBits) + n.limbs[i]
    END;
    RETURN value
  END Get;

PROCEDURE Width (READONLY n: T): CARDINAL =
  BEGIN
    IF n.length = 0 THEN RETURN 0 END;
    RETURN (n.length - 1) * LimbBits + IEEEBinary.Width(n.limbs[n.length - 1])
  END Width;

PROCEDURE MultiplyAdd (VAR n: T; factor, addend: Small) =
  VAR carry: LONGINT := addend;
  BEGIN
    FOR i := 0 TO n.length - 1 DO
      carry := carry + n.limbs[i] * factor;
      n.limbs[i] := Long.And(carry, LimbMask);
      carry := Long.RightShift(carry, LimbBits)
    END;
    Append(n, carry)
  END MultiplyAdd;

PROCEDURE Divide (VAR n: T; divisor: Small): Small =
  VAR rest := 0L;
  BEGIN
    FOR i := n.length - 1 TO 0 BY -1 DO
      rest := Long.LeftShift(rest, LimbBits) + n.limbs[i];
      n.limbs[i] := Long.Divide(rest, divisor);
      rest := rest - n.limbs[i] * divisor
    END;
    Trim(n);
    RETURN rest
  END Divide;

PROCEDURE ShiftLeft (VAR n: T; bits: CARDINAL) =
  VAR whole := bits DIV LimbBits;
  BEGIN
    MultiplyAdd(n, Long.LeftShift(1L, bits MOD LimbBits), 0L);
    SUBARRAY(n.limbs, whole, n.length) := SUBARRAY(n.limbs, 0, n.length);
    FOR i := 0 TO whole - 1 DO n.limbs[i] := 0L END;
    INC(n.length, whole);
    Trim(n)
  END ShiftLeft;

PROCEDURE ShiftRight (VAR n: T; bits: CARDINAL): BOOLEAN =
  (* Return whether all the bits shifted out were zero. *)
  VAR whole: CARDINAL; lost := 0L;
  BEGIN
    (* Pad the fraction to whole limbs, which can then be dropped. *)
    ShiftLeft(n, (-bits) MOD LimbBits);
    whole := MIN((bits + LimbBits - 1) DIV LimbBits, n.length);
    FOR i := 0 TO whole - 1 DO lost := Long.Or(lost, n.limbs[i]) END;
    DEC(n.length, whole);
    SUBARRAY(n.limbs, 0, n.length) := SUBARRAY(n.limbs, whole, n.length);
    RETURN lost = 0L
  END ShiftRight;

PROCEDURE Scale (VAR n: T; twos, tens: INTEGER): BOOLEAN =
  (* All that enlarges "n" comes first. The divisions can then be made one
     small factor at a time, because flooring twice is flooring once. *)
  CONST Step = LAST(PowerOfFive);
  VAR exact := TRUE;
  BEGIN
    INC(twos, tens);
    FOR left := tens TO 1 BY -Step DO MultiplyAdd(n, PowerOfFive[MIN(left, Step)], 0L) END;
    IF twos >= 0 THEN ShiftLeft(n, twos) ELSE exact := ShiftRight(n, -twos) END;
    FOR left := -tens TO 1 BY -Step DO
      IF Divide(n, PowerOfFive[MIN(left, Step)]) # 0L THEN exact := FALSE END
    END;
    RETURN exact
  END Scale;

BEGIN
END IEEENatural.
