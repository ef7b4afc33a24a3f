(* A missing or spare END is reported once, and spoils only its own procedure. *)
MODULE Main;
PROCEDURE Missing(n: INTEGER) =
  BEGIN
    LOOP
      IF n > 0 THEN
        EXIT
    END
  END Missing; (* ERROR missing-end *)
PROCEDURE Spare(n: INTEGER) =
  BEGIN
    LOOP DEC(n) END;
      EXIT
    END; (* ERROR unmatched-keyword *)
    INC(n)
  END Spare;
PROCEDURE NoHandler() =
  BEGIN
    TRY Spare(1) END (* ERROR missing-end *)
  END NoHandler;
BEGIN
  REPEAT NoHandler(); Missing(1) END; (* ERROR missing-end *)
END Main.
