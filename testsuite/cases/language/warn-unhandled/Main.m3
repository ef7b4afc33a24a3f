(* An exception that is neither handled nor listed draws a warning, unless FATAL names it in an enclosing scope. *)
MODULE Main;
EXCEPTION Jam; Leak; Fire;
<*FATAL Fire*>
PROCEDURE Risky() RAISES {Jam, Leak} = BEGIN IF busy THEN RAISE Jam ELSE RAISE Leak END END Risky;
PROCEDURE Wild() RAISES ANY = BEGIN Risky() END Wild;
PROCEDURE Partly() RAISES {Jam} =
  BEGIN
    TRY Risky() EXCEPT Leak => END;
    TRY Wild() EXCEPT ELSE END;
    Risky(); (* WARNING unhandled-exception *)
    Wild(); (* WARNING unhandled-exception *)
    Risky(); <*NOWARN*>
    IF busy THEN RAISE Fire END;
    TRY Risky() EXCEPT Leak => RAISE Leak END (* WARNING unhandled-exception *)
  END Partly;
PROCEDURE Trusting() =
  <*FATAL Jam, Leak*>
  PROCEDURE Inner() = BEGIN Risky() END Inner;
  BEGIN Inner(); Partly() END Trusting;
PROCEDURE Reckless() = <*FATAL ANY*> BEGIN Wild() END Reckless;
VAR busy := FALSE;
BEGIN
  Trusting(); Reckless();
  TRY
    PROCEDURE Inner() =
      BEGIN
        Partly() (* WARNING unhandled-exception *)
      END Inner;
    BEGIN Inner(); Partly() END
  EXCEPT Jam =>
  END;
  TRY Partly() FINALLY busy := TRUE END (* WARNING unhandled-exception *)
END Main.
