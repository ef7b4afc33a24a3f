(* Parsing resumes at the next statement, and the checker still sees the statements that are whole. *)
MODULE Main;
VAR n := 0;
PROCEDURE P() = BEGIN END P;
BEGIN
  n = 1; (* ERROR not-a-statement *)
  P; (* ERROR not-a-statement *)
  n := (1 + 2; (* ERROR unexpected-token *)
  n := 1 (* ERROR missing-semicolon *)
  P();
  n += 1; (* ERROR unexpected-token *)
  IF n := 1 THEN P() END; (* ERROR unexpected-token *)
  IF n = 1 (* ERROR unexpected-token *)
    P()
  END;
  IF n = 1 THEN P() END IF; (* ERROR unexpected-token *)
  IF n = 1 = NOT TRUE THEN P() END; (* ERROR unexpected-token *)
  FOR i = 1 TO 2 DO P() END; (* ERROR unexpected-token *)
  CASE n OF
    1 => P();
    2 => P(); (* ERROR not-a-statement *)
  END;
  <*ASSERT n = *> (* ERROR unexpected-token *)
  n := TRUE; (* ERROR *)
END Main.
