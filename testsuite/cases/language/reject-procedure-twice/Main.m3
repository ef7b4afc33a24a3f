(* Two modules may share an interface, but not one of its procedures. *)
MODULE Main;
IMPORT Clock;
BEGIN
  Clock.Tick(); Clock.Tock()
END Main.
