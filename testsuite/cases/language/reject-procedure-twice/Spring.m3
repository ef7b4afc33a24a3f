MODULE Spring EXPORTS Clock;
PROCEDURE Tock() = BEGIN END Tock;
PROCEDURE Tick() = BEGIN END Tick; (* ERROR? duplicate-procedure *)
BEGIN
END Spring.
