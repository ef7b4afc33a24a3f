(* Method calls across modules: samples pass through a chain of filters whose types are private. *)
MODULE Main;
IMPORT IO, Fmt, Filter;

CONST Samples = 40000000;

TYPE Meter = Filter.T OBJECT digest := 0 OVERRIDES put := Measure END;

PROCEDURE Measure (meter: Meter; sample: INTEGER) =
  BEGIN
    meter.digest := (meter.digest + sample) MOD 16_1000000
  END Measure;

VAR meter := NEW(Meter); chain: Filter.T := meter;
BEGIN
  FOR stage := 1 TO 3 DO
    chain := Filter.Offset(100 * stage, Filter.Limit(900, Filter.Smooth(chain)))
  END;
  FOR i := 1 TO Samples DO chain.put(i MOD 1024) END;
  IO.Put("digest " & Fmt.Int(meter.digest) & "\n")
END Main.
