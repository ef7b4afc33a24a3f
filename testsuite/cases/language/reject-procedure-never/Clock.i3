INTERFACE Clock;
PROCEDURE Tick();
PROCEDURE Tock(); (* ERROR missing-procedure *)
END Clock.
