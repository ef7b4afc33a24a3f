(* An open array is a formal, a referent, an element of an open array or a constructor's type, and nothing else. *)
MODULE Main;
TYPE Vec = ARRAY OF INTEGER; Fine = PROCEDURE (a: Vec; VAR b: ARRAY OF Vec): REF Vec;
CONST Primes = Vec{2, 3};
TYPE Field = RECORD v: Vec END; (* ERROR misplaced-open-array *)
TYPE Defaulted = OBJECT v := Primes END; (* ERROR misplaced-open-array *)
TYPE Result = PROCEDURE (): Vec; (* ERROR misplaced-open-array *)
TYPE Packed = BITS 64 FOR Vec; (* ERROR misplaced-open-array *)
EXCEPTION Carry(Vec); (* ERROR misplaced-open-array *)
VAR global: Vec; (* ERROR misplaced-open-array *)
PROCEDURE Copy(v: Vec) =
  VAR copy := v; (* ERROR misplaced-open-array *)
  BEGIN WITH alias = v DO EVAL BYTESIZE(alias) END END Copy;
BEGIN
  EVAL BYTESIZE(Vec); (* ERROR misplaced-open-array *)
  EVAL NUMBER(Vec); (* ERROR wrong-type *)
  EVAL FIRST(Vec) (* ERROR wrong-type *)
END Main.
