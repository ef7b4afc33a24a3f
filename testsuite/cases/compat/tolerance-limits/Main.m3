(* What is accepted for CM3's sake ends where values or layouts could differ. *)
MODULE Main;

TYPE
  Row = ARRAY [0..2] OF BITS 4 FOR [0..15];
  Pair = RECORD low, high: [0..9] END;

CONST Wide = Pair{1, 10};

TYPE
  Holder = RECORD pair := Wide END;        (* ERROR invalid-constant *)
  Inline = RECORD pair := Pair{10, 1} END; (* ERROR invalid-constant *)
  Bounded = [0..Wide.low];                 (* ERROR invalid-constant *)

VAR
  one: RECORD m := 0; n := 1 END; two: RECORD m: INTEGER; n := 2 END;
  bare: REF RECORD n: INTEGER END; preset: REF RECORD n := 1 END;
  tight: ARRAY [0..1] OF BITS 12 FOR Row; plain: ARRAY [0..1] OF Row;
  packed: RECORD c: CHAR; row: BITS 16 FOR Row END; unpacked: RECORD c: CHAR; row: Row END;

CONST
  Varying = FALSE AND one.n = 1;   (* ERROR not-constant *)
  Reached = TRUE AND 1 DIV 0 = 0;  (* ERROR invalid-constant *)

BEGIN
  one := two;        (* ERROR type-mismatch *)
  bare := preset;    (* ERROR type-mismatch *)
  plain := tight;    (* ERROR type-mismatch *)
  packed := unpacked (* ERROR type-mismatch *)
END Main.
