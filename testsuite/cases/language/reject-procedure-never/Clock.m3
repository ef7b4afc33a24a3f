MODULE Clock;
PROCEDURE Tick() =
  PROCEDURE Tock() = BEGIN END Tock;
  BEGIN Tock() END Tick;
BEGIN
END Clock.
