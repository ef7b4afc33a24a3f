(* The names of exported interfaces, imports and the module's own are distinct; only a procedure may be declared again. *)
MODULE Main;
IMPORT Pump, Valve, Gauge;
BEGIN
  Pump.Start(); EVAL Valve.Size; EVAL Gauge.Size
END Main.
