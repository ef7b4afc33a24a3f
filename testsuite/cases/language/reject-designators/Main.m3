(* Only plain references are dereferenced, only arrays indexed, and one reference at most is passed implicitly. *)
MODULE Main;
TYPE Day = {Mon, Tue}; Spot = RECORD x: INTEGER END; Base = OBJECT n: INTEGER END; Sub = Base OBJECT extra: INTEGER END;
VAR n: INTEGER; any: REFANY; where: ADDRESS; base: Base; spot: REF Spot; row: ARRAY [1..3] OF INTEGER; byDay: ARRAY Day OF CHAR; open: REF ARRAY OF CHAR; late: [5..6]; marks: SET OF Day;
BEGIN
  n := spot.x + spot^.x + row[n] + NARROW(base, Sub).extra; byDay[Day.Mon] := open[n];
  EVAL any^; (* ERROR wrong-type *)
  EVAL where^; (* ERROR wrong-type *)
  EVAL NIL^; (* ERROR wrong-type *)
  EVAL base^; (* ERROR wrong-type *)
  EVAL n^; (* ERROR wrong-type *)
  EVAL n[0]; (* ERROR wrong-type *)
  EVAL marks[Day.Mon]; (* ERROR wrong-type *)
  EVAL row[1, 2]; (* ERROR wrong-type *)
  EVAL byDay[0]; (* ERROR type-mismatch *)
  EVAL open['a']; (* ERROR type-mismatch *)
  EVAL open[0L]; (* ERROR type-mismatch *)
  EVAL row[late]; (* ERROR type-mismatch *)
  EVAL spot.y; (* ERROR no-such-member *)
  EVAL base.extra; (* ERROR no-such-member *)
  EVAL any.n; (* ERROR wrong-type *)
  EVAL row.length (* ERROR wrong-type *)
END Main.
