(* A packed type is not its base type for VAR, and bits that share a byte have no address. *)
UNSAFE MODULE Main;
TYPE Small = [0..7]; Tight = BITS 3 FOR Small;
VAR r: RECORD a, b: Tight END; loose: ARRAY [0..1] OF Small; tight: ARRAY [0..1] OF Tight;
PROCEDURE Change(VAR n: Small) = BEGIN END Change;
PROCEDURE ChangeTight(VAR n: Tight) = BEGIN END ChangeTight;
PROCEDURE Look(READONLY n: Small; READONLY v: ARRAY OF Small) = BEGIN END Look;
BEGIN
  Look(r.b, loose); loose[0] := tight[1];
  Change(r.b); (* ERROR var-type-mismatch *)
  ChangeTight(r.b); (* ERROR not-addressable *)
  EVAL ADR(tight[1]); (* ERROR not-addressable *)
  Look(0, tight) (* ERROR type-mismatch *)
END Main.
