MODULE Clock;
PROCEDURE Tick() = BEGIN END Tick; (* ERROR? duplicate-procedure *)
BEGIN
END Clock.
