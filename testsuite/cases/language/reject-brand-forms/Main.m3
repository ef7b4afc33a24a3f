(* A brand is a text constant. *)
MODULE Main;
CONST Name = "fine";
VAR name := "variable";
TYPE
  Fine = BRANDED Name & "r" REF INTEGER;
  Number = BRANDED 1 REF INTEGER; (* ERROR type-mismatch *)
  Letter = BRANDED 'c' OBJECT END; (* ERROR type-mismatch *)
  Varying = BRANDED name REF INTEGER; (* ERROR not-constant *)
BEGIN
END Main.
