UNSAFE MODULE Main;
(* A thread that C ends runs its FINALLY clauses and no handler, and the
   collector and "Thread.Join" learn that it is gone. *)

IMPORT Fmt, IO, RTCollector, Thread;
FROM Ctypes IMPORT int;

EXCEPTION Stray;

<*EXTERNAL*> PROCEDURE run_in_thread (body: PROCEDURE (argument: ADDRESS): ADDRESS);
<*EXTERNAL*> PROCEDURE call (body: PROCEDURE ());
<*EXTERNAL*> PROCEDURE exit_thread ();
<*EXTERNAL exit_thread*> PROCEDURE ExitOrRaise () RAISES ANY;
<*EXTERNAL*> PROCEDURE pthread_self (): ADDRESS;
<*EXTERNAL*> PROCEDURE pthread_cancel (thread: ADDRESS): int;
<*EXTERNAL*> PROCEDURE pthread_testcancel ();

VAR m := NEW(MUTEX);

PROCEDURE Say (what: TEXT) =
  BEGIN
    RTCollector.Collect();
    IO.Put(what & "\n")
  END Say;

PROCEDURE Filtered () RAISES {Stray} =
  <*FATAL ANY*>
  BEGIN
    ExitOrRaise()
  END Filtered;

PROCEDURE Handled () =
  BEGIN
    TRY Filtered() EXCEPT Stray => Say("wrong handler") END
  END Handled;

PROCEDURE Layers () =
  VAR kept := Fmt.Int(12345) & " kept";
  BEGIN
    TRY
      LOCK m DO
        TRY
          TRY Handled() FINALLY TRY RAISE Stray EXCEPT Stray => Say("inner") END END
        EXCEPT
        ELSE Say("wrong ELSE")
        END
      END
    FINALLY
      Say(kept)
    END
  END Layers;

PROCEDURE ThroughC () =
  BEGIN
    TRY TRY call(Layers) EXCEPT ELSE Say("wrong ELSE") END FINALLY Say("beyond C") END
  END ThroughC;

PROCEDURE Exits (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    ThroughC();
    RETURN "returned"
  END Exits;

PROCEDURE Entry (argument: ADDRESS): ADDRESS =
  BEGIN
    ThroughC();
    RETURN argument
  END Entry;

PROCEDURE Refuses (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    TRY exit_thread() FINALLY RETURN "returned" END
  END Refuses;

VAR victim: ADDRESS := NIL; started := NEW(Thread.Condition);

PROCEDURE Spins (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    LOCK m DO victim := pthread_self(); Thread.Signal(started) END;
    TRY LOOP LOCK m DO pthread_testcancel() END END FINALLY Say("cancelled") END
  END Spins;

PROCEDURE Join (t: Thread.T) =
  VAR result: TEXT := Thread.Join(t);
  BEGIN
    LOCK m DO IF result = NIL THEN Say("joined") ELSE Say(result) END END
  END Join;

VAR mainIsGoing := FALSE;

PROCEDURE Outlives (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    LOCK m DO WHILE NOT mainIsGoing DO Thread.Wait(m, started) END END;
    FOR i := 1 TO 20 DO RTCollector.Collect(); Thread.Pause(0.001D0) END;
    Say("last");
    RETURN NIL
  END Outlives;

BEGIN
  Join(Thread.Fork(NEW(Thread.Closure, apply := Exits)));
  run_in_thread(Entry);
  Join(Thread.Fork(NEW(Thread.Closure, apply := Refuses)));
  WITH t = Thread.Fork(NEW(Thread.Closure, apply := Spins)) DO
    LOCK m DO WHILE victim = NIL DO Thread.Wait(m, started) END END;
    EVAL pthread_cancel(victim);
    Join(t)
  END;
  EVAL Thread.Fork(NEW(Thread.Closure, apply := Outlives));
  LOCK m DO
    TRY exit_thread() FINALLY Say("main"); mainIsGoing := TRUE; Thread.Signal(started) END
  END
END Main.
