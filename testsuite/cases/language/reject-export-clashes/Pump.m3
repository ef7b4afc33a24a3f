MODULE Pump;
IMPORT Pump;
FROM Pump IMPORT Rate; (* ERROR duplicate-name *)
VAR level: INTEGER; (* ERROR duplicate-name *)
PROCEDURE T() = BEGIN END T; (* ERROR duplicate-name *)
PROCEDURE Start() = VAR level := Pump.level; BEGIN END Start;
BEGIN
END Pump.
