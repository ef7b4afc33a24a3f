(* A VAR actual is a writable variable of the formal's very type; only arrays may merely be assignable. *)
MODULE Main;
TYPE Base = OBJECT END; Sub = Base OBJECT END; Digit = [0..9]; Act = PROCEDURE (a: INTEGER);
CONST Pair = ARRAY [0..1] OF INTEGER{1, 2};
PROCEDURE Object(VAR b: Base) = BEGIN END Object;
PROCEDURE Number(VAR d: Digit) = BEGIN END Number;
PROCEDURE Array(VAR v: ARRAY OF INTEGER) = BEGIN END Array;
PROCEDURE Action(VAR a: Act) = BEGIN END Action;
VAR sub: Sub; any: REFANY; same: [0..9]; small: [0..8]; row: ARRAY [5..6] OF INTEGER; digits: ARRAY [0..1] OF Digit; renamed: PROCEDURE (b: INTEGER);
BEGIN
  Number(same); Number(digits[0]); Array(row); Array(SUBARRAY(row, 0, 1));
  Object(sub); (* ERROR var-type-mismatch *)
  Object(any); (* ERROR var-type-mismatch *)
  Number(small); (* ERROR var-type-mismatch *)
  Action(renamed); (* ERROR var-type-mismatch *)
  Array(digits); (* ERROR var-type-mismatch *)
  Object(NIL); (* ERROR not-writable *)
  Object(NEW(Base)); (* ERROR not-writable *)
  Array(Pair); (* ERROR not-writable *)
  Array(ARRAY OF INTEGER{1}); (* ERROR not-writable *)
  Array(SUBARRAY(Pair, 0, 1)) (* ERROR not-writable *)
END Main.
