(* NARROW, ISTYPE and TYPECODE need a traced reference or object type that the value could have. *)
MODULE Main;
TYPE Base = OBJECT END; Left = Base OBJECT l: CHAR END; Right = Base OBJECT r: CHAR END; Raw = UNTRACED REF INTEGER;
VAR any: REFANY; left: Left; raw: Raw; part: UNTRACED ROOT; n := 0; where: ADDRESS;
BEGIN
  EVAL NARROW(left, Base); EVAL ISTYPE(left, REFANY); EVAL TYPECODE(NULL); EVAL TYPECODE(any); EVAL TYPECODE(part); EVAL TYPECODE(UNTRACED ROOT);
  EVAL NARROW(left, Right); (* ERROR type-mismatch *)
  EVAL ISTYPE(left, TEXT); (* ERROR type-mismatch *)
  EVAL ISTYPE(any, UNTRACED ROOT); (* ERROR type-mismatch *)
  EVAL ISTYPE(n, Base); (* ERROR type-mismatch *)
  EVAL NARROW(n, CARDINAL); (* ERROR wrong-type *)
  EVAL NARROW(raw, Raw); (* ERROR wrong-type *)
  EVAL ISTYPE(raw, ADDRESS); (* ERROR wrong-type *)
  EVAL NARROW(any, left); (* ERROR wrong-kind *)
  EVAL TYPECODE(REFANY); (* ERROR wrong-type *)
  EVAL TYPECODE(Raw); (* ERROR wrong-type *)
  EVAL TYPECODE(INTEGER); (* ERROR wrong-type *)
  EVAL TYPECODE(raw); (* ERROR wrong-type *)
  EVAL TYPECODE(where); (* ERROR wrong-type *)
  EVAL TYPECODE(n) (* ERROR wrong-type *)
END Main.
