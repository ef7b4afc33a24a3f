(* No variable, field or referent has an empty type, but empty types may build others. *)
MODULE Main;
TYPE Never = [1..0]; Nothing = {}; Ref = REF Never;
VAR marks: SET OF Never; none: ARRAY Nothing OF INTEGER; ref: Ref;
VAR never: Never; (* ERROR empty-type *)
VAR nothing: Nothing; (* ERROR empty-type *)
VAR some: ARRAY [0..1] OF Never; (* ERROR empty-type *)
VAR packed: BITS 8 FOR Never; (* ERROR empty-type *)
TYPE Holder = RECORD n: Never END; (* ERROR empty-type *)
TYPE Owner = OBJECT n: Nothing END; (* ERROR empty-type *)
BEGIN
  EVAL FIRST(Never); EVAL NUMBER(Nothing);
  ref := NEW(Ref); (* ERROR empty-type *)
  EVAL FIRST(Nothing); (* ERROR empty-type *)
  EVAL LAST(Nothing) (* ERROR empty-type *)
END Main.
