(* Date, FmtTime, Time, Tick, TimeStamp and ETimer. The zone is set by a rule, not a database. *)
MODULE Main;

IMPORT Date, ETimer, FmtTime, IO, RuntimeError, Stdio, Thread, Tick, Time, TimeStamp, Word;

<*FATAL ANY*>

CONST
  Moments = ARRAY OF Time.T{0.0D0, -0.5D0, 951782400.0D0, 1.0D9, 4107542400.0D0, -62135596800.0D0};

PROCEDURE Calendar () =
  VAR far := Date.FromTime(0.0D0);
  BEGIN
    FOR i := 0 TO LAST(Moments) DO IO.Put(FmtTime.Long(Moments[i], Date.UTC) & "\n") END;
    IO.Put(FmtTime.Long(1.0D9) & ", " & FmtTime.Short(951782400.0D0, Date.Local) & "\n");
    <*ASSERT Date.FromTime(1.0D9).offset = -7200*>
    FOR day := -150000 TO 150000 BY 59 DO
      WITH t = FLOAT(day, Time.T) * 86399.0D0 DO
        <*ASSERT Date.ToTime(Date.FromTime(t, Date.UTC)) = t AND Date.ToTime(Date.FromTime(t)) = t*>
      END
    END;
    far.year := LAST(CARDINAL);
    TRY EVAL Date.ToTime(far) EXCEPT Date.Error => IO.Put("too far\n") END
  END Calendar;

PROCEDURE Clocks () =
  VAR
    start := Tick.Now();
    began := Time.Now();
  BEGIN
    Thread.Pause(0.02D0);
    <*ASSERT Tick.ToSeconds(Word.Minus(Tick.Now(), start)) > 0.015D0*>
    <*ASSERT Time.Now() >= began + Time.Grain AND Date.FromTime(began).year >= 2020*>
    <*ASSERT Tick.ToSeconds(Tick.FromSeconds(1.5D0)) = 1.5D0*>
    <*ASSERT Tick.FromSeconds(0.75D0 * Tick.ToSeconds(-1)) < 0*>
    TRY EVAL Tick.FromSeconds(-1.0D0) EXCEPT Tick.Overflow => IO.Put("negative\n") END;
    TRY EVAL Tick.FromSeconds(1.0D30) EXCEPT Tick.Overflow => IO.Put("too long\n") END
  END Clocks;

PROCEDURE Stamps () =
  VAR
    earlier := TimeStamp.First;
    sample := TimeStamp.T{TimeStamp.Bytes{1, 0, 0, 128, 3, 1, 0, ..}};
  BEGIN
    FOR i := 1 TO 1000 DO
      WITH later = TimeStamp.New() DO
        <*ASSERT TimeStamp.Compare(earlier, later) = -1 AND NOT TimeStamp.Equal(earlier, later)*>
        <*ASSERT TimeStamp.Max(earlier, later) = later*>
        <*ASSERT TimeStamp.Min(TimeStamp.Last, later) = later*>
        earlier := later
      END
    END;
    <*ASSERT ABS(TimeStamp.ToTime(earlier) - Time.Now()) < 600.0D0*>
    IO.PutInt(TimeStamp.Hash(sample));
    IO.Put("\n")
  END Stamps;

PROCEDURE Timers () =
  VAR
    parse := ETimer.New("parse");
    idle := ETimer.New("idle");
    emit := ETimer.New("unnamed");
  BEGIN
    ETimer.Relabel(emit, "emit");
    ETimer.Append(parse, 1.5D0);
    ETimer.Append(emit, 0.25D0);
    ETimer.Dump(Stdio.stdout);
    ETimer.ResetAll();
    ETimer.Enable();
    ETimer.Push(parse);
    ETimer.Push(NIL);
    ETimer.Append(NIL, 1.0D0);
    Thread.Pause(0.02D0);
    ETimer.Pop();
    ETimer.Pop();
    <*ASSERT ETimer.Elapsed(parse) > 0.015D0 AND ETimer.Elapsed(emit) = 0.0D0*>
    <*ASSERT ETimer.Next(NIL) = emit AND ETimer.Next(emit) = idle*>
    TRY ETimer.Pop() EXCEPT RuntimeError.E => IO.Put("nothing to pop\n") END
  END Timers;

BEGIN
  Calendar();
  Clocks();
  Stamps();
  Timers()
END Main.
