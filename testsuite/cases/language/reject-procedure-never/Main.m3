(* A procedure of an interface needs a body in an exporting module: a nested namesake, or one elsewhere, is not it. *)
MODULE Main;
IMPORT Clock;
PROCEDURE Tock() = BEGIN Clock.Tock() END Tock;
BEGIN
  Clock.Tick(); Tock()
END Main.
