(* Two imports that are each in order may together reveal supertypes that are not. *)
MODULE Main; (* ERROR? unordered-supertypes *)
IMPORT AsWide, AsDeep; (* ERROR? unordered-supertypes *)
BEGIN
END Main.
