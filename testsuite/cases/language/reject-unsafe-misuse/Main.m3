(* An unsafe module still has rules for LOOPHOLE, ADR, DISPOSE and addresses. *)
UNSAFE MODULE Main;
VAR a: ADDRESS; any: REFANY; cell: UNTRACED REF TEXT; n := 0; c := 'c'; three: ARRAY [0..2] OF CHAR; open: REF ARRAY OF CHAR;
PROCEDURE Look(READONLY r: INTEGER; READONLY p: UNTRACED REF CHAR) =
  BEGIN
    a := ADR(r); cell := a; a := a + n - 1; n := a - cell; LOOPHOLE(n, ADDRESS) := a; DISPOSE(open);
    LOOPHOLE(r, ADDRESS) := a; (* ERROR not-writable *)
    DISPOSE(p) (* ERROR not-writable *)
  END Look;
BEGIN
  n := LOOPHOLE(c, INTEGER); (* ERROR size-mismatch *)
  EVAL LOOPHOLE(three, ARRAY OF [0..65535]); (* ERROR size-mismatch *)
  EVAL LOOPHOLE(n, ARRAY OF ARRAY OF CHAR); (* ERROR misplaced-open-array *)
  EVAL LOOPHOLE(n, c); (* ERROR wrong-kind *)
  LOOPHOLE(n + 1, ADDRESS) := a; (* ERROR not-writable *)
  a := ADR(n + 1); (* ERROR not-designator *)
  a := ADR(Look); (* ERROR not-designator *)
  DISPOSE(any); (* ERROR wrong-type *)
  DISPOSE(a); (* ERROR wrong-type *)
  DISPOSE(n); (* ERROR wrong-type *)
  a := a + a; (* ERROR bad-operands *)
  a := 1 + a; (* ERROR bad-operands *)
  a := a * 2; (* ERROR bad-operands *)
  a := any; (* ERROR type-mismatch *)
  a := 0; (* ERROR type-mismatch *)
  TYPECASE a OF ELSE END (* ERROR wrong-type *)
END Main.
