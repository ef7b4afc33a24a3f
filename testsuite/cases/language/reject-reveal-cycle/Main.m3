(* Two opaque types cannot extend each other, even when no unit sees both revelations. *)
MODULE Main;
IMPORT Hen, Egg; (* WARNING unused-name *)
BEGIN
END Main.
