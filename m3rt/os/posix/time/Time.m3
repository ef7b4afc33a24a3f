UNSAFE MODULE Time EXPORTS Time, OSClock;

IMPORT M3toC, PosixTime;

PROCEDURE Now (): T =
  BEGIN
    RETURN PosixTime.Now()
  END Now;

PROCEDURE Steady (): LONGREAL =
  BEGIN
    RETURN PosixTime.Steady()
  END Steady;

PROCEDURE LocalZone (time: LONGINT; VAR secondsWest: INTEGER): TEXT =
  VAR name := PosixTime.LocalZone(time, secondsWest);
  BEGIN
    IF name # NIL THEN RETURN M3toC.CopyStoT(name) END;
    secondsWest := 0;
    RETURN "[Unknown zone]"
  END LocalZone;

BEGIN
  Grain := PosixTime.Grain
END Time.
