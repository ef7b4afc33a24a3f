MODULE Coroutine;

IMPORT IntRefTbl, Thread, ThreadF;

REVEAL
  T = Thread.Closure BRANDED "Coroutine.T" OBJECT
    closure : Closure; (* NIL once it has started, and for a thread that was none *)
    caller  : T;       (* who gave it the turn last *)
    hasTurn, hasEnded := FALSE;
    turnCame: Thread.Condition;
    result  : REFANY;
  OVERRIDES
    apply := Run
  END;

VAR
  mutex := NEW(MUTEX); (* guards "byThread" and all fields *)
  byThread := NEW(IntRefTbl.Default).init();

PROCEDURE Supported (): BOOLEAN = BEGIN RETURN TRUE END Supported;

PROCEDURE Create (cl: Closure): T =
  BEGIN
    RETURN NEW(T, closure := cl, turnCame := NEW(Thread.Condition))
  END Create;

PROCEDURE Call (c: T): T =
  VAR me: T;
  BEGIN
    LOCK mutex DO
      me := Current();
      PassTurn(me, c);
      WHILE NOT me.hasTurn DO Thread.Wait(mutex, me.turnCame) END;
      RETURN me.caller
    END
  END Call;

PROCEDURE Current (): T =
  VAR known: REFANY;
  BEGIN
    IF NOT byThread.get(ThreadF.MyId(), known) THEN
      known := Create(NIL);
      EVAL byThread.put(ThreadF.MyId(), known)
    END;
    RETURN known
  END Current;

PROCEDURE PassTurn (from, to: T) =
  BEGIN
    <*ASSERT NOT to.hasEnded WITH "the coroutine has ended"*>
    from.hasTurn := FALSE;
    to.hasTurn := TRUE;
    to.caller := from;
    IF to.closure # NIL THEN EVAL Thread.Fork(to) ELSE Thread.Signal(to.turnCame) END
  END PassTurn;

PROCEDURE Run (me: T): REFANY =
  VAR closure: Closure; result, entry: REFANY;
  BEGIN
    LOCK mutex DO
      closure := me.closure;
      me.closure := NIL;
      EVAL byThread.put(ThreadF.MyId(), me)
    END;
    result := closure.apply(me.caller);
    LOCK mutex DO
      me.result := result;
      me.hasEnded := TRUE;
      EVAL byThread.delete(ThreadF.MyId(), entry);
      PassTurn(me, me.caller)
    END;
    RETURN NIL
  END Run;

PROCEDURE Retval (c: T): REFANY =
  BEGIN
    LOCK mutex DO RETURN c.result END
  END Retval;

BEGIN
END Coroutine.
