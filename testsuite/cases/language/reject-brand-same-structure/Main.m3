(* Writing a branded type out twice uses its brand twice. *)
MODULE Main;
TYPE One = BRANDED "twin" REF INTEGER; (* ERROR? duplicate-brand *)
TYPE Two = BRANDED "twin" REF INTEGER; (* ERROR? duplicate-brand *)
BEGIN
END Main.
