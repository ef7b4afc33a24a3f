MODULE Motor;
PROCEDURE Start(n: INTEGER) RAISES {Cold} = BEGIN IF n = 0 THEN RAISE Cold ELSE RAISE Jam END END Start; (* TRAP unhandled exception Motor.Jam: it would leave a procedure *) (* WARNING unhandled-exception *)
BEGIN
END Motor.
