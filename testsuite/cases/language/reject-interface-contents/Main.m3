(* An interface holds no procedure body and no initializer that needs computing; a module's procedures have bodies. *)
MODULE Main;
IMPORT Meter;
PROCEDURE Later(); (* ERROR missing-body *)
BEGIN
  EVAL Meter.level
END Main.
