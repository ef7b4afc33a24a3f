(* One unit cannot complete a type twice either, even under another name and with the same text. *)
MODULE Main;
TYPE T <: REFANY; Alias = T;
REVEAL T = BRANDED REF INTEGER; (* ERROR? duplicate-revelation *)
REVEAL Alias = BRANDED REF INTEGER; (* ERROR? duplicate-revelation *)
BEGIN
END Main.
