(* A function that may reach its end draws a warning; one whose every path leaves otherwise does not. *)
MODULE Main;
EXCEPTION Jam;
VAR n := 0; mu := NEW(MUTEX);
PROCEDURE Branches(): INTEGER RAISES {Jam} = BEGIN IF n = 0 THEN RETURN 0 ELSE RAISE Jam END END Branches;
PROCEDURE Forever(): INTEGER = BEGIN LOOP LOOP EXIT END; IF n = 0 THEN RETURN 0 END END END Forever;
PROCEDURE Nested(): INTEGER = BEGIN LOCK mu DO WITH m = n DO TRY RETURN m FINALLY n := 0 END END END END Nested;
PROCEDURE Arms(): INTEGER = BEGIN CASE n = 0 OF TRUE => RETURN 0 | FALSE => RETURN 1 END END Arms;
PROCEDURE Asserted(): INTEGER = BEGIN IF n = 0 THEN RETURN 0 END; <*ASSERT FALSE*> END Asserted;
PROCEDURE Half(): INTEGER = BEGIN IF n = 0 THEN RETURN 0 END END Half; (* WARNING missing-return *)
PROCEDURE Looped(): INTEGER = BEGIN WHILE n > 0 DO RETURN 0 END END Looped; (* WARNING missing-return *)
PROCEDURE Left(): INTEGER = BEGIN LOOP IF n = 0 THEN EXIT END; RETURN 0 END END Left; (* WARNING missing-return *)
PROCEDURE Handled(): INTEGER = BEGIN TRY RETURN Branches() EXCEPT Jam => END END Handled; (* WARNING missing-return *)
PROCEDURE Hushed(): INTEGER = BEGIN END Hushed; <*NOWARN*>
BEGIN
  n := Forever() + Nested() + Arms() + Asserted() + Half() + Looped() + Left() + Handled() + Hushed()
END Main.
