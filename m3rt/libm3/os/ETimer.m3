MODULE ETimer;

IMPORT Fmt, OSClock, Thread, Wr;

REVEAL
  T = BRANDED "ETimer.T" REF RECORD
    label: TEXT;
    seconds := 0.0D0;
    runs: CARDINAL := 0;
    older: T;
  END;

TYPE Stack = REF RECORD timer: T; below: Stack END;

VAR
  lock := NEW(MUTEX); (* guards all timers and the variables below *)
  newest: T := NIL;
  running: Stack;
  enabled := FALSE;
  settledAt := 0.0D0;

PROCEDURE Settle () =
  (* Credit the running timer with the time since this was last done. *)
  VAR now := OSClock.Steady();
  BEGIN
    IF enabled THEN running.timer.seconds := running.timer.seconds + (now - settledAt) END;
    settledAt := now
  END Settle;

PROCEDURE New (lab: TEXT): T =
  BEGIN
    LOCK lock DO newest := NEW(T, label := lab, older := newest); RETURN newest END
  END New;

PROCEDURE Relabel (t: T; lab: TEXT) =
  BEGIN
    LOCK lock DO t.label := lab END
  END Relabel;

PROCEDURE Enable () =
  BEGIN
    LOCK lock DO Settle(); enabled := TRUE END
  END Enable;

PROCEDURE Push (t: T) =
  BEGIN
    LOCK lock DO
      Settle();
      IF t = NIL THEN t := running.timer ELSE INC(t.runs) END;
      running := NEW(Stack, timer := t, below := running)
    END
  END Push;

PROCEDURE Pop () =
  BEGIN
    LOCK lock DO
      <*ASSERT running.below # NIL WITH "ETimer.Pop: no timer was pushed"*>
      Settle();
      running := running.below
    END
  END Pop;

PROCEDURE Append (t: T; duration: LONGREAL) =
  BEGIN
    IF t = NIL THEN RETURN END;
    LOCK lock DO t.seconds := t.seconds + duration; INC(t.runs) END
  END Append;

PROCEDURE Elapsed (t: T): LONGREAL =
  BEGIN
    LOCK lock DO Settle(); RETURN t.seconds END
  END Elapsed;

PROCEDURE TotalElapsed (): LONGREAL =
  VAR
    total := 0.0D0;
    t := Next(NIL);
  BEGIN
    WHILE t # NIL DO total := total + Elapsed(t); t := t.older END;
    RETURN total
  END TotalElapsed;

PROCEDURE Reset (t: T) =
  BEGIN
    LOCK lock DO Settle(); t.seconds := 0.0D0; t.runs := 0 END
  END Reset;

PROCEDURE ResetAll () =
  VAR t := Next(NIL);
  BEGIN
    WHILE t # NIL DO Reset(t); t := t.older END
  END ResetAll;

PROCEDURE Next (prev: T): T =
  BEGIN
    IF prev # NIL THEN RETURN prev.older END;
    LOCK lock DO RETURN newest END
  END Next;

PROCEDURE Dump (wr: Wr.T) =
  <*FATAL Wr.Failure, Thread.Alerted*>

  PROCEDURE Row (seconds, runs, label: TEXT) =
    BEGIN
      Wr.PutText(wr, Fmt.Pad(seconds, 8) & Fmt.Pad(runs, 8) & "  " & label & Wr.EOL)
    END Row;

  PROCEDURE Seconds (s: LONGREAL): TEXT =
    BEGIN
      RETURN Fmt.LongReal(s, Fmt.Style.Fix, 2)
    END Seconds;

  VAR t := Next(NIL);
  BEGIN
    Row("seconds", "#times", "operation");
    WHILE t # NIL DO
      IF Elapsed(t) # 0.0D0 THEN Row(Seconds(Elapsed(t)), Fmt.Int(t.runs), t.label) END;
      t := t.older
    END;
    Row(Seconds(TotalElapsed()), "", "TOTAL");
    Wr.Flush(wr)
  END Dump;

BEGIN
  running := NEW(Stack, timer := New("other"), below := NIL)
END ETimer.
