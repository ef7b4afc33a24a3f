(* Compared operands are assignable one way or the other, and only ordinals, floats, addresses and sets are ordered. *)
MODULE Main;
TYPE Day = {Mon, Tue}; Base = OBJECT END; Left = Base OBJECT l: CHAR END; Right = Base OBJECT r: CHAR END;
VAR
  n := 1; low: [0..4]; high: [5..9]; t := "t"; base: Base; left: Left; right: Right; any: REFANY; where: ADDRESS; act: PROCEDURE (); get: PROCEDURE (): CHAR;
  days: SET OF Day; digits: SET OF [0..4]; spot: RECORD x: INTEGER END; row: ARRAY [0..1] OF CHAR;
BEGIN
  EVAL low < n; EVAL left = base; EVAL any # t; EVAL act = NIL; EVAL days >= days; EVAL n IN digits; EVAL spot = spot; EVAL where > where;
  EVAL n = 1.0; (* ERROR bad-operands *)
  EVAL n < 1L; (* ERROR bad-operands *)
  EVAL 1.0 < 1.0D0; (* ERROR bad-operands *)
  EVAL Day.Mon = 0; (* ERROR bad-operands *)
  EVAL low = high; (* ERROR bad-operands *)
  EVAL left = right; (* ERROR bad-operands *)
  EVAL any = where; (* ERROR bad-operands *)
  EVAL act = get; (* ERROR bad-operands *)
  EVAL n # NIL; (* ERROR bad-operands *)
  EVAL t = 't'; (* ERROR bad-operands *)
  EVAL t < t; (* ERROR bad-operands *)
  EVAL base <= base; (* ERROR bad-operands *)
  EVAL row < row; (* ERROR bad-operands *)
  EVAL spot > spot; (* ERROR bad-operands *)
  EVAL days <= digits; (* ERROR bad-operands *)
  EVAL 0 < n < 9; (* ERROR bad-operands *)
  EVAL n IN days; (* ERROR type-mismatch *)
  EVAL high IN digits; (* ERROR type-mismatch *)
  EVAL 'a' IN row (* ERROR wrong-type *)
END Main.
