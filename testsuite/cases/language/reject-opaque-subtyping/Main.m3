(* Assignability uses only the supertypes that this scope knows. *)
MODULE Main;
IMPORT Port;
VAR t: Port.T; base: Port.Base; hidden: Port.Hidden; root: ROOT; handle: Port.Handle; cell: REF INTEGER; raw: Port.Raw; where: ADDRESS;
BEGIN
  base := t; t := base; root := t; where := raw; handle := NIL; EVAL NEW(Port.T);
  hidden := t; (* ERROR type-mismatch *)
  root := handle; (* ERROR type-mismatch *)
  cell := handle; (* ERROR type-mismatch *)
  raw := where; (* ERROR type-mismatch *)
  EVAL t = hidden; (* ERROR bad-operands *)
  EVAL NARROW(t, Port.Hidden); (* ERROR type-mismatch *)
  TYPECASE hidden OF Port.T => ELSE END; (* ERROR not-subtype *)
  LOCK t DO END; (* ERROR type-mismatch *)
  EVAL NEW(Port.T, depth := 1); (* ERROR no-such-member *)
  EVAL Port.T.close (* ERROR no-such-member *)
END Main.
