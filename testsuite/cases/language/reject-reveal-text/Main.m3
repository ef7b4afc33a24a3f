(* TEXT and MUTEX are opaque and already have their concrete types. *)
MODULE Main;
TYPE Guarded = MUTEX OBJECT n: INTEGER END;
TYPE Longer = TEXT OBJECT n: INTEGER END; (* ERROR not-revealed *)
VAR t := "text"; mu := NEW(MUTEX); root: ROOT := mu; any: REFANY := t;
BEGIN
  t := NEW(TEXT); (* ERROR not-revealed *)
  EVAL t^; (* ERROR not-revealed *)
  EVAL t[0]; (* ERROR wrong-type *)
  root := t; (* ERROR type-mismatch *)
  mu := t (* ERROR type-mismatch *)
END Main.
