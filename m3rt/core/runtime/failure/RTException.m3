UNSAFE MODULE RTException EXPORTS RTHooks;
(* RAISE. *)

IMPORT RT0, RTFailure, RTIO, RTRaised, RTUnwind, RuntimeError;

(* Pads and the unwinder point into this, which keeps the argument alive. *)
TYPE InFlight = REF RECORD argument: REFANY; record: RTUnwind.Record END;

PROCEDURE BeginRaise (exception: RT0.ExceptionPtr; argument: REFANY; isLocal: BOOLEAN;
                      file: RT0.String; line: INTEGER): ADDRESS =
  VAR inFlight := NEW(InFlight, argument := argument);
  BEGIN
    RTRaised.Note(exception, file, line);
    RETURN RTUnwind.Prepare(ADR(inFlight.record), exception, LOOPHOLE(argument, ADDRESS), isLocal)
  END BeginRaise;

PROCEDURE Unhandled (unwinding: ADDRESS; file: RT0.String; line: INTEGER) =
  BEGIN
    Stray(RTUnwind.GiveUp(unwinding), RaisedBy(unwinding), file, line)
  END Unhandled;

PROCEDURE Blocked (unwinding: ADDRESS; file: RT0.String; line: INTEGER) =
  BEGIN
    Stray(RTUnwind.Outcome.Blocked, RaisedBy(unwinding), file, line)
  END Blocked;

PROCEDURE RaisedBy (unwinding: ADDRESS): Raised =
  BEGIN
    WITH raised = LOOPHOLE(unwinding - ADRSIZE(Raised), UNTRACED REF ARRAY [0 .. 1] OF ADDRESS) DO
      RETURN LOOPHOLE(raised^, Raised)
    END
  END RaisedBy;

(* An exception that reaches no handler is itself a checked runtime error. *)
PROCEDURE Stray (outcome: RTUnwind.Outcome; READONLY raised: Raised;
                 file: RT0.String; line: INTEGER) =
  PROCEDURE Describe () =
    BEGIN
      IF raised.exception = RuntimeError.Self() THEN
        RTIO.PutText(RuntimeError.Tag(LOOPHOLE(raised.argument, UNTRACED REF RuntimeError.T)^));
        RETURN
      END;
      RTIO.PutText("unhandled exception ");
      RTIO.PutString(raised.exception.name);
      PutIfText(raised.argument);
      IF RTRaised.describe # NIL THEN RTRaised.describe(raised.argument) END;
      IF outcome = RTUnwind.Outcome.Blocked THEN
        RTIO.PutText(": it would leave a procedure whose RAISES set lacks it")
      ELSIF outcome = RTUnwind.Outcome.ReachesC THEN
        RTIO.PutText(": it would reach the C code that called Modula-3")
      END
    END Describe;
  BEGIN
    IF outcome = RTUnwind.Outcome.Blocked THEN
      RTFailure.Raise(RuntimeError.T.BlockedException, file, line, Describe)
    ELSE
      RTFailure.Raise(RuntimeError.T.UnhandledException, file, line, Describe)
    END
  END Stray;

PROCEDURE PutIfText (argument: REFANY) =
  BEGIN
    TYPECASE argument OF
    | NULL =>
    | REF TEXT (text) =>
        IF text^ # NIL THEN RTIO.PutText("(\""); RTIO.PutText(text^); RTIO.PutText("\")") END
    ELSE
    END
  END PutIfText;

BEGIN
END RTException.
