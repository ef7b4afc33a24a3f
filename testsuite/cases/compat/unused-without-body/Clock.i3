INTERFACE Clock;

PROCEDURE Tick ();
PROCEDURE Tock (); (* WARNING missing-procedure *)

END Clock.
