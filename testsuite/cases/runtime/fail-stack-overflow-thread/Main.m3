(* Each frame is larger than the guard below the stack, and another thread
   keeps collecting. *)
MODULE Main;

IMPORT IO, RTCollector, Thread;

VAR again: PROCEDURE (VAR outer: ARRAY OF INTEGER);

PROCEDURE Endless (VAR outer: ARRAY OF INTEGER) =
  VAR frame: ARRAY [0 .. 29999] OF INTEGER;
  BEGIN
    again(frame);
    outer[0] := frame[0]
  END Endless;

PROCEDURE Work (<*UNUSED*> self: Thread.Closure): REFANY =
  VAR first := ARRAY [0 .. 0] OF INTEGER{0};
  BEGIN
    again(first);
    RETURN NIL
  END Work;

BEGIN
  IO.Put("before");
  again := Endless;
  EVAL Thread.Fork(NEW(Thread.Closure, apply := Work));
  LOOP RTCollector.Collect(); Thread.Pause(0.0001D0) END
END Main.
