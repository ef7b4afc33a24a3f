(* Assignment needs a subtype, an overlapping ordinal type, or a supertype that a check can narrow. *)
MODULE Main;
TYPE Day = {Mon, Tue, Wed}; Base = OBJECT END; Left = Base OBJECT l: CHAR END; Right = Base OBJECT r: CHAR END;
VAR
  low: [0..4]; mid: [4..5]; high: [5..9]; n: INTEGER; long: LONGINT; c: CHAR; b: BOOLEAN; day: Day; r: REAL; d: LONGREAL; x: EXTENDED; t: TEXT;
  base: Base; left: Left; right: Right; any: REFANY; where: ADDRESS; whole: REF INTEGER; natural: REF CARDINAL; raw: UNTRACED REF INTEGER;
  act: PROCEDURE (); few: SET OF [0..3]; many: SET OF [0..7]; xy: RECORD x, y: INTEGER END; yx: RECORD y, x: INTEGER END;
BEGIN
  low := mid; high := mid; low := n; left := base; whole := any; where := raw; act := NIL; any := t;
  low := high; (* ERROR type-mismatch *)
  long := n; (* ERROR type-mismatch *)
  n := long; (* ERROR type-mismatch *)
  n := c; (* ERROR type-mismatch *)
  b := 0; (* ERROR type-mismatch *)
  day := 1; (* ERROR type-mismatch *)
  d := r; (* ERROR type-mismatch *)
  x := d; (* ERROR type-mismatch *)
  t := c; (* ERROR type-mismatch *)
  c := "c"; (* ERROR type-mismatch *)
  left := right; (* ERROR type-mismatch *)
  whole := natural; (* ERROR type-mismatch *)
  whole := raw; (* ERROR type-mismatch *)
  where := any; (* ERROR type-mismatch *)
  any := act; (* ERROR type-mismatch *)
  any := 1; (* ERROR type-mismatch *)
  n := NIL; (* ERROR type-mismatch *)
  many := few; (* ERROR type-mismatch *)
  xy := yx (* ERROR type-mismatch *)
END Main.
