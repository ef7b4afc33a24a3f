UNSAFE MODULE Main;
(* Handlers strike threads that are starting, ending, collecting, or C's own. *)

IMPORT IO, RTCollector, Thread;
FROM Ctypes IMPORT int;

TYPE Handler = PROCEDURE (signal: int);

<*EXTERNAL*> PROCEDURE start_storm (first, second: Handler);
<*EXTERNAL*> PROCEDURE end_storm ();

VAR touches := NEW(REF INTEGER); counts := 0;

PROCEDURE Touch (<*UNUSED*> signal: int) = BEGIN INC(touches^) END Touch;

(* Its thread blocks the collector's signal, and so must not come to be watched. *)
PROCEDURE Count (<*UNUSED*> signal: int) = BEGIN INC(counts) END Count;

PROCEDURE Work (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    RTCollector.Collect();
    RETURN NIL
  END Work;

BEGIN
  start_storm(Touch, Count);
  REPEAT Thread.Pause(0.001D0) UNTIL touches^ > 0 AND counts > 0;
  FOR i := 1 TO 150 DO
    WITH t = Thread.Fork(NEW(Thread.Closure, apply := Work)) DO
      RTCollector.Collect();
      EVAL Thread.Join(t)
    END
  END;
  end_storm();
  IO.Put("done\n")
END Main.
