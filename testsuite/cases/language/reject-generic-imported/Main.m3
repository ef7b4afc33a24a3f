(* A generic is not an interface: only its instances can be imported. *)
MODULE Main;
IMPORT Box; (* ERROR missing-interface *)
BEGIN
END Main.
