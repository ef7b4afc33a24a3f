(* A call binds each formal exactly once, positional bindings first. *)
MODULE Main;
TYPE Box = OBJECT METHODS put(n: INTEGER) END;
PROCEDURE Put(ch: CHAR; n := 0) = BEGIN END Put;
VAR box: Box;
BEGIN
  Put('a', 0); Put('a'); Put(ch := 'a'); Put(n := 0, ch := 'a'); Put('a', n := 0); Box.put(box, n := 1);
  Put(); (* ERROR missing-argument *)
  Put(n := 1); (* ERROR missing-argument *)
  Put('a', 0, 1); (* ERROR argument-count *)
  Put(n := 0, 'a'); (* ERROR misplaced-argument *)
  Put('a', ch := 'b'); (* ERROR duplicate-argument *)
  Put('a', n := 1, n := 2); (* ERROR duplicate-argument *)
  Put('a', count := 1); (* ERROR no-such-member *)
  Put(0); (* ERROR type-mismatch *)
  Put(CHAR); (* ERROR wrong-kind *)
  box.put(box, 1); (* ERROR argument-count *)
  Box.put(self := box, n := 1) (* ERROR no-such-member *)
END Main.
