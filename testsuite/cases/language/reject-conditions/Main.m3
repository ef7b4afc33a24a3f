(* Conditions are BOOLEAN, FOR counts in one ordinal type by an integer, and LOCK takes a MUTEX. *)
MODULE Main;
TYPE Day = {Mon, Tue};
VAR n := 1; any: REFANY; sure: [TRUE..TRUE]; mu: MUTEX OBJECT END; low: [0..1]; high: [5..6]; box: OBJECT END; digit: [0..9];
BEGIN
  IF sure THEN END; FOR i := low TO high DO digit := i END; FOR d := Day.Mon TO Day.Tue BY n DO END; LOCK mu DO END;
  IF n THEN END; (* ERROR type-mismatch *)
  IF n = 1 THEN ELSIF any THEN END; (* ERROR type-mismatch *)
  WHILE 1 DO END; (* ERROR type-mismatch *)
  REPEAT UNTIL "done"; (* ERROR type-mismatch *)
  <*ASSERT n*> (* ERROR type-mismatch *)
  FOR x := 0.0 TO 1.0 DO END; (* ERROR wrong-type *)
  FOR i := 0 TO 'z' DO END; (* ERROR type-mismatch *)
  FOR i := 0 TO 1L DO END; (* ERROR type-mismatch *)
  FOR i := 0 TO 9 BY 0.5 DO END; (* ERROR wrong-type *)
  FOR d := Day.Mon TO Day.Tue BY Day.Tue DO END; (* ERROR wrong-type *)
  FOR c := 'a' TO 'z' DO n := c END; (* ERROR type-mismatch *)
  LOCK n DO END; (* ERROR type-mismatch *)
  LOCK box DO END (* ERROR type-mismatch *)
END Main.
