(* Writing a branded type out twice uses its brand twice. *)
MODULE Main;
<*UNUSED*> TYPE One = BRANDED "twin" REF INTEGER; (* ERROR? duplicate-brand *)
<*UNUSED*> TYPE Two = BRANDED "twin" REF INTEGER; (* ERROR? duplicate-brand *)
BEGIN
END Main.
