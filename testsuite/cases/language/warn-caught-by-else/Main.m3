(* EXIT and RETURN are exceptions, so an ELSE handler catches them, which is rarely meant. *)
MODULE Main;
EXCEPTION Jam;
PROCEDURE Risky() RAISES {Jam} = BEGIN RAISE Jam END Risky;
PROCEDURE Work() =
  BEGIN
    TRY LOOP Risky(); EXIT END EXCEPT ELSE RETURN END;
    FOR i := 1 TO 2 DO
      TRY Risky(); EXIT EXCEPT Jam => END;
      TRY Risky(); EXIT EXCEPT ELSE END (* WARNING caught-by-else *)
    END;
    TRY Risky(); RETURN EXCEPT ELSE END (* WARNING caught-by-else *)
  END Work;
BEGIN
  Work()
END Main.
