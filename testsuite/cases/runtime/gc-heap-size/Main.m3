(* The heap follows the live data, up and down. *)
UNSAFE MODULE Main;

IMPORT Fmt, IO, RTCollector, RTRegion, RTStatistics, Thread;

CONST MB = 1024 * 1024;

TYPE
  Ring = REF RECORD next: Ring; payload: ARRAY [1 .. 200] OF CHAR END;
  Bytes = REF ARRAY OF CHAR;

VAR sink: REFANY; held: REF ARRAY OF REFANY;

PROCEDURE Expect (what: TEXT; ok: BOOLEAN) =
  BEGIN
    IO.Put(what & ": " & Fmt.Bool(ok) & "\n")
  END Expect;

PROCEDURE MakeGarbage () =
  BEGIN
    FOR i := 1 TO 200000 DO
      WITH ring = NEW(Ring) DO ring.next := NEW(Ring, next := ring); sink := ring END;
      sink := NEW(MUTEX);
      IF i MOD 200 = 0 THEN sink := NEW(Bytes, i) END;
      IF i MOD 2000 = 0 THEN sink := NEW(Bytes, 3 * MB) END
    END
  END MakeGarbage;

PROCEDURE Hold (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    held := NEW(REF ARRAY OF REFANY, 300000);
    FOR i := 0 TO LAST(held^) DO held[i] := NEW(Ring) END;
    RETURN NIL
  END Hold;

VAR before: INTEGER;

BEGIN
  MakeGarbage();
  Expect("cycles and large objects are reclaimed", RTRegion.peakBytes < 48 * MB);

  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Hold)));
  RTCollector.Collect();
  Expect("live data is counted", RTStatistics.liveBytes > 60 * MB);
  FOR i := 0 TO LAST(held^) DO held[i] := NIL END;
  RTCollector.Collect();
  Expect("memory is returned", RTRegion.mappedBytes < 32 * MB);

  RTCollector.Disable();
  before := RTStatistics.collections;
  FOR i := 1 TO 100000 DO sink := NEW(Ring) END;
  RTCollector.Collect();
  Expect("nothing is collected while disabled", RTStatistics.collections = before);
  RTCollector.Enable();
  RTCollector.Collect();
  Expect("until it is enabled", RTStatistics.collections > before)
END Main.
