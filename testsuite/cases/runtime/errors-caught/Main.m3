(* Each checked runtime error arrives as RuntimeError.E, through procedures
   that raise nothing, and FINALLY runs on the way. *)
MODULE Main;

IMPORT IO, RTCollector, RuntimeError, Scheduler, Text, Thread, WeakRef;

EXCEPTION Stray(TEXT);

TYPE Shape = OBJECT METHODS draw () END;

VAR
  zero := 0; huge := LAST(INTEGER) DIV 2;
  ints := NEW(REF ARRAY OF INTEGER, 3); none: REF INTEGER := NIL;
  any: REFANY := ints; text: TEXT := NIL; small: [1 .. 9] := 1;
  mu := NEW(MUTEX); unwound: BOOLEAN;

PROCEDURE Silent (): INTEGER = BEGIN IF zero > 0 THEN RETURN 1 END END Silent; <*NOWARN*>

PROCEDURE Leak () = <*FATAL Stray*> BEGIN RAISE Stray("leak") END Leak;

PROCEDURE Quit (<*UNUSED*> self: Thread.Closure): REFANY = BEGIN RETURN NIL END Quit;

PROCEDURE Provoke (error: INTEGER) =
  BEGIN
    TRY
      CASE error OF <*NOWARN*>
      | 1 => <*ASSERT zero = 1*>
      | 2 => small := zero
      | 3 => ints[3 + zero] := 1
      | 4 => ints^ := NEW(REF ARRAY OF INTEGER, 4)^
      | 5 => none^ := 1
      | 6 => text := any
      | 7 => EVAL Silent()
      | 8 => TYPECASE any OF TEXT => END <*NOWARN*>
      | 9 => zero := 1 DIV zero
      | 10 => NEW(Shape).draw()
      | 11 => Leak()
      | 12 => any := NEW(REF ARRAY OF INTEGER, zero - 1)
      | 13 => any := NEW(REF ARRAY OF ARRAY OF INTEGER, huge, huge)
      | 14 => text := "a" & text
      | 15 => EVAL Text.GetChar("abc", 3)
      | 16 => EVAL Text.GetChar(W"\x0100", 0)
      | 17 => EVAL Text.Length(text)
      | 18 => Thread.Release(mu)
      | 19 => LOCK mu DO LOCK mu DO END END
      | 20 => Thread.Wait(mu, NEW(Thread.Condition))
      | 21 => WITH t = Thread.Fork(NEW(Thread.Closure, apply := Quit)) DO
                EVAL Thread.Join(t);
                EVAL Thread.Join(t)
              END
      | 22 => EVAL Thread.Join(Thread.Self())
      | 23 => RTCollector.Enable()
      | 24 => Scheduler.EnableSwitching()
      | 25 => EVAL WeakRef.FromRef(NIL)
      | 26 => RuntimeError.Raise(RuntimeError.T.SystemError)
      | 27 => RAISE RuntimeError.E(RuntimeError.T.Unknown)
      END
    FINALLY
      unwound := TRUE
    END
  END Provoke;

BEGIN
  FOR error := 1 TO 28 DO
    unwound := FALSE;
    TRY
      Provoke(error);
      IO.Put("no error\n")
    EXCEPT
      RuntimeError.E (kind) => IO.Put(RuntimeError.Tag(kind) & "\n")
    END;
    <*ASSERT unwound*>
  END;
  LOCK mu DO IO.Put("the mutex is free\n") END;
  TRY RAISE Stray("stray") EXCEPT RuntimeError.E (kind) => IO.Put(RuntimeError.Tag(kind) & "\n") END <*NOWARN*>
END Main.
