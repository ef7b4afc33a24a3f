(* The unsafe features are errors in a safe module; ADDRESS itself can be stored and compared there. *)
MODULE Main;
TYPE Cell = UNTRACED REF INTEGER;
VAR a, b: ADDRESS; cell := NEW(Cell); n := 0;
BEGIN
  a := cell; b := NIL; EVAL a = b; EVAL a < b; n := ADRSIZE(n);
  a := ADR(n); (* ERROR unsafe-operation *)
  n := LOOPHOLE(a, INTEGER); (* ERROR unsafe-operation *)
  DISPOSE(cell); (* ERROR unsafe-operation *)
  a := a + 1; (* ERROR unsafe-operation *)
  n := a - b; (* ERROR unsafe-operation *)
  INC(a); (* ERROR unsafe-operation *)
  DEC(a, 4); (* ERROR unsafe-operation *)
  cell := a; (* ERROR type-mismatch *)
  EVAL NARROW(a, UNTRACED ROOT); (* ERROR type-mismatch *)
  EVAL ISTYPE(a, UNTRACED ROOT) (* ERROR type-mismatch *)
END Main.
