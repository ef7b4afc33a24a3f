(* NEW takes a concrete reference type, then lengths for open dimensions or keyword bindings for fields and methods. *)
MODULE Main;
TYPE
  Spot = RECORD x: INTEGER END; Vec = REF ARRAY OF INTEGER; Box = OBJECT n: INTEGER METHODS m() END; Sub = Box OBJECT extra: CHAR END;
PROCEDURE Fits(b: Box) = BEGIN END Fits;
PROCEDURE Choosy(s: Sub) = BEGIN END Choosy;
VAR box: Box; varying := Fits;
BEGIN
  EVAL NEW(REF Spot, x := 1); EVAL NEW(Vec, 1); EVAL NEW(Sub, m := Choosy, n := 1); EVAL NEW(ROOT); EVAL NEW(UNTRACED ROOT);
  EVAL NEW(REFANY); (* ERROR wrong-type *)
  EVAL NEW(ADDRESS); (* ERROR wrong-type *)
  EVAL NEW(NULL); (* ERROR wrong-type *)
  EVAL NEW(Spot); (* ERROR wrong-type *)
  EVAL NEW(box); (* ERROR wrong-kind *)
  EVAL NEW(Vec); (* ERROR argument-count *)
  EVAL NEW(Vec, 1, 2); (* ERROR argument-count *)
  EVAL NEW(REF INTEGER, 1); (* ERROR argument-count *)
  EVAL NEW(REF ARRAY [0..1] OF CHAR, 2); (* ERROR argument-count *)
  EVAL NEW(Vec, 1.0); (* ERROR wrong-type *)
  EVAL NEW(Vec, n := 1); (* ERROR misplaced-argument *)
  EVAL NEW(REF Spot, 1); (* ERROR misplaced-argument *)
  EVAL NEW(Box, 1); (* ERROR misplaced-argument *)
  EVAL NEW(Box, extra := 'x'); (* ERROR no-such-member *)
  EVAL NEW(Box, n := 1, n := 2); (* ERROR duplicate-argument *)
  EVAL NEW(Box, m := Fits, m := Fits); (* ERROR duplicate-argument *)
  EVAL NEW(Box, n := 'n'); (* ERROR type-mismatch *)
  EVAL NEW(Box, m := Choosy); (* ERROR method-mismatch *)
  EVAL NEW(Box, m := varying); (* ERROR not-constant *)
  PROCEDURE Local(b: Box) = BEGIN END Local;
  BEGIN
    EVAL NEW(Box, m := Local) (* ERROR not-constant *)
  END
END Main.
