(* An interface is found by the name of its file, so the two must agree. *)
MODULE Main;
IMPORT Lamp;
BEGIN
END Main.
