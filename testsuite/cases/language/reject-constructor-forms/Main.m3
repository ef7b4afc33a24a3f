(* Ranges belong to sets, keywords to records and `..` to fixed arrays; nothing else has a constructor. *)
MODULE Main;
TYPE Marks = SET OF [0..9]; Row = ARRAY [0..1] OF INTEGER; Grid = ARRAY [0..1] OF Row; Spot = RECORD x, y: INTEGER END; Box = OBJECT n: INTEGER END; Cell = REF Spot;
BEGIN
  EVAL Marks{1, 2..3}; EVAL Row{1, 2, ..}; EVAL Grid{Row{1, ..}, ..}; EVAL Spot{1, y := 2};
  EVAL Marks{'a'}; (* ERROR type-mismatch *)
  EVAL Marks{1..2.0}; (* ERROR type-mismatch *)
  EVAL Marks{1, ..}; (* ERROR misplaced-argument *)
  EVAL Marks{x := 1}; (* ERROR misplaced-argument *)
  EVAL Row{1..2, 3}; (* ERROR misplaced-argument *)
  EVAL Row{x := 1, y := 2}; (* ERROR misplaced-argument *)
  EVAL Row{}; (* ERROR element-count *)
  EVAL Row{1, 2, 3, ..}; (* ERROR element-count *)
  EVAL Grid{1, 2}; (* ERROR type-mismatch *)
  EVAL Spot{1, 2, 3}; (* ERROR argument-count *)
  EVAL Spot{1, 2, ..}; (* ERROR misplaced-argument *)
  EVAL Spot{1..2, 3}; (* ERROR misplaced-argument *)
  EVAL Spot{y := 1, 2}; (* ERROR misplaced-argument *)
  EVAL Spot{1, 2, x := 3}; (* ERROR duplicate-argument *)
  EVAL Spot{1, 2, z := 3}; (* ERROR no-such-member *)
  EVAL Spot{1, TRUE}; (* ERROR type-mismatch *)
  EVAL Box{1}; (* ERROR wrong-type *)
  EVAL Cell{1, 2}; (* ERROR wrong-type *)
  EVAL INTEGER{1} (* ERROR wrong-type *)
END Main.
