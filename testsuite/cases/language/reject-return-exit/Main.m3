(* RETURN and EXIT belong to the nearest procedure: a loop or function around it does not count. *)
MODULE Main;
PROCEDURE Proper() =
  BEGIN
    IF FALSE THEN RETURN END;
    RETURN 1 (* ERROR return-mismatch *)
  END Proper;
PROCEDURE Function(): INTEGER =
  PROCEDURE Inner() =
    BEGIN
      RETURN 1 (* ERROR return-mismatch *)
    END Inner;
  BEGIN
    LOOP
      PROCEDURE Leave() =
        BEGIN
          EXIT (* ERROR exit-outside-loop *)
        END Leave;
      BEGIN EXIT END
    END;
    IF FALSE THEN RETURN 1.0 END; (* ERROR type-mismatch *)
    RETURN 1
  END Function;
BEGIN
  CASE 1 OF 1 => EXIT ELSE END; (* ERROR exit-outside-loop *)
  IF FALSE THEN RETURN END (* ERROR return-outside-procedure *)
END Main.
