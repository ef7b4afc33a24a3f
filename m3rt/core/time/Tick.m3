MODULE Tick;

IMPORT OSClock;

CONST
  PerSecond = FLOAT(1000 + 999000 * ORD(BITSIZE(T) > 32), LONGREAL);
  Half = -FLOAT(FIRST(T), LONGREAL);
  Period = 2.0D0 * Half; (* the readings repeat after so many ticks *)

PROCEDURE Unsigned (ticks: LONGREAL): T =
  (* The word nearest to "ticks", which lies in "[0 .. Period - 0.5)". *)
  BEGIN
    IF ticks >= Half - 0.5D0 THEN ticks := ticks - Period END;
    RETURN ROUND(MAX(ticks, -Half))
  END Unsigned;

PROCEDURE Now (): T =
  BEGIN
    RETURN Unsigned(FLOAT(FLOOR(OSClock.Steady() * PerSecond, LONGINT), LONGREAL) MOD Period)
  END Now;

PROCEDURE ToSeconds (t: T): LONGREAL =
  BEGIN
    IF t < 0 THEN RETURN (FLOAT(t, LONGREAL) + Period) / PerSecond END;
    RETURN FLOAT(t, LONGREAL) / PerSecond
  END ToSeconds;

PROCEDURE FromSeconds (s: LONGREAL): T RAISES {Overflow} =
  BEGIN
    IF NOT (s >= 0.0D0 AND s * PerSecond < Period - 0.5D0) THEN RAISE Overflow END;
    RETURN Unsigned(s * PerSecond)
  END FromSeconds;

BEGIN
END Tick.
