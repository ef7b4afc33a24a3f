(* A program has one module of each name, whatever its files are called. *)
MODULE Main;
IMPORT Lamp; (* WARNING unused-name *)
BEGIN
END Main.
