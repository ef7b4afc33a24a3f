UNSAFE MODULE Main;
(* The collector sees both a thread's own stack and its signal stack. These
   handlers may allocate, since their thread sends the signal to itself. *)

IMPORT Fmt, IO, RTCollector, Thread;
FROM Ctypes IMPORT int;

EXCEPTION Within;

TYPE Body = PROCEDURE (); Numbers = REF ARRAY OF INTEGER;

<*EXTERNAL*> PROCEDURE take_signal (isSecond: int; handler: PROCEDURE (signal: int));
<*EXTERNAL*> PROCEDURE with_none (body: Body);
<*EXTERNAL*> PROCEDURE with_allocated (body: Body);
<*EXTERNAL*> PROCEDURE with_local (body: Body);
<*EXTERNAL*> PROCEDURE run_in_thread (body: PROCEDURE (argument: ADDRESS): ADDRESS);

VAR intact := 0; junk: Numbers;

PROCEDURE Filled (value: INTEGER): Numbers =
  VAR a := NEW(Numbers, 1000);
  BEGIN
    FOR i := 0 TO LAST(a^) DO a[i] := value END;
    RETURN a
  END Filled;

PROCEDURE Churn (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    RTCollector.Collect();
    FOR i := 1 TO 60 DO junk := Filled(0) END;
    RETURN NIL
  END Churn;

(* Only this frame refers to the arrays while "body" runs. *)
PROCEDURE Holding (body: Body) =
  VAR mine: ARRAY [1 .. 10] OF Numbers;
  BEGIN
    FOR i := FIRST(mine) TO LAST(mine) DO mine[i] := Filled(1) END;
    body();
    FOR i := FIRST(mine) TO LAST(mine) DO INC(intact, ORD(mine[i][500] = 1)) END
  END Holding;

PROCEDURE Throw () RAISES {Within} =
  BEGIN
    RAISE Within
  END Throw;

VAR throw := Throw;

PROCEDURE CollectBothWays () =
  BEGIN
    EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Churn)));
    TRY throw() EXCEPT Within => EVAL Churn(NIL) END
  END CollectBothWays;

PROCEDURE Inner (<*UNUSED*> signal: int) = BEGIN Holding(CollectBothWays) END Inner;
PROCEDURE Nest () = BEGIN CollectBothWays(); take_signal(1, Inner) END Nest;
PROCEDURE Outer (<*UNUSED*> signal: int) = BEGIN Holding(Nest) END Outer;
PROCEDURE Interrupt () = BEGIN CollectBothWays(); take_signal(0, Outer) END Interrupt;

PROCEDURE Try () =
  BEGIN
    intact := 0;
    Holding(Interrupt);
    IO.Put(" " & Fmt.Int(intact))
  END Try;

PROCEDURE TryAll (thread: TEXT) =
  BEGIN
    IO.Put(thread);
    Try();
    with_none(Try);
    with_allocated(Try);
    with_local(Try);
    IO.Put("\n")
  END TryAll;

PROCEDURE Forked (<*UNUSED*> self: Thread.Closure): REFANY =
  BEGIN
    TryAll("forked");
    RETURN NIL
  END Forked;

PROCEDURE Entry (argument: ADDRESS): ADDRESS =
  BEGIN
    TryAll("C's");
    RETURN argument
  END Entry;

BEGIN
  TryAll("main");
  EVAL Thread.Join(Thread.Fork(NEW(Thread.Closure, apply := Forked)));
  run_in_thread(Entry)
END Main.
