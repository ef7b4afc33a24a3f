(* Each operator takes only the types that the definition lists for it. *)
MODULE Main;
TYPE Day = {Mon, Tue};
VAR n := 1; x := 1.0; c := 'c'; b := TRUE; t := "t"; day := Day.Mon; marks := SET OF Day{}; row := ARRAY [0..0] OF INTEGER{1};
BEGIN
  EVAL -x MOD +x; EVAL marks / marks - marks * marks; EVAL t & t; EVAL NOT b OR b;
  EVAL c + 1; (* ERROR bad-operands *)
  EVAL day - day; (* ERROR bad-operands *)
  EVAL t + t; (* ERROR bad-operands *)
  EVAL row + row; (* ERROR bad-operands *)
  EVAL b * b; (* ERROR bad-operands *)
  EVAL x * 2; (* ERROR bad-operands *)
  EVAL x + 1.0D0; (* ERROR bad-operands *)
  EVAL 1.0X0 - 1.0D0; (* ERROR bad-operands *)
  EVAL marks DIV marks; (* ERROR bad-operands *)
  EVAL marks MOD marks; (* ERROR bad-operands *)
  EVAL marks + day; (* ERROR bad-operands *)
  EVAL -marks; (* ERROR wrong-type *)
  EVAL +c; (* ERROR wrong-type *)
  EVAL -b; (* ERROR wrong-type *)
  EVAL t & c; (* ERROR type-mismatch *)
  EVAL n & t; (* ERROR type-mismatch *)
  EVAL NOT n; (* ERROR type-mismatch *)
  EVAL n AND b; (* ERROR type-mismatch *)
  EVAL b OR n (* ERROR type-mismatch *)
END Main.
