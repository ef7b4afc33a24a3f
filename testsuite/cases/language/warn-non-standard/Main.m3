(* What CM3 accepts against the definition, and real code relies on, draws a warning. *)
UNSAFE MODULE Main;
VAR chars := NEW(REF ARRAY OF CHAR, 8); any: REFANY := "text"; t: TEXT;
BEGIN
  t := "a" & NARROW(any, TEXT);
  t := "a" & any; (* WARNING non-standard *)
  EVAL LOOPHOLE(chars^, ARRAY OF [0..255]); (* WARNING non-standard *)
  EVAL LOOPHOLE(chars^, ARRAY OF [0..255]) <*NOWARN*>
END Main.
