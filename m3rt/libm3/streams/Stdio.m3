MODULE Stdio;

IMPORT FileRd, FileWr, OSError, OSFailure, OSFile, RTMutex, RTProcess, Rd, RdClass, Thread, Wr,
       WrClass;
FROM OSFile IMPORT Standard;

REVEAL WrClass.Private <: MUTEX;

TYPE
  Reader = FileRd.T OBJECT OVERRIDES seek := SeekAfterPrompt END;

  Writer = FileWr.T OBJECT
    failing := FALSE; (* the last flush raised an exception, so the program knows *)
  OVERRIDES
    flush := Flush;
  END;

VAR output, errors, bufferedErrors: Writer;
(* The original writers, whatever the program assigns to the variables. *)

PROCEDURE ShowOutput () =
  (* This never waits for the lock, which the caller or a stalled thread may hold. *)
  BEGIN
    IF NOT RTMutex.TryAcquire(output) THEN RETURN END;
    TRY
      TRY FileWr.T.flush(output) FINALLY Thread.Release(output) END
    EXCEPT
    | Wr.Failure, Thread.Alerted => (* the characters stay, for the next flush to report *)
    END
  END ShowOutput;

PROCEDURE SeekAfterPrompt (rd: Reader; n: CARDINAL; dontBlock: BOOLEAN): RdClass.SeekResult
  RAISES {Rd.Failure, Thread.Alerted} =
  BEGIN
    IF rd.intermittent THEN ShowOutput() END;
    RETURN FileRd.T.seek(rd, n, dontBlock)
  END SeekAfterPrompt;

PROCEDURE Flush (wr: Writer) RAISES {Wr.Failure, Thread.Alerted} =
  BEGIN
    IF wr # output AND wr.cur # wr.lo THEN ShowOutput() END;
    TRY
      FileWr.T.flush(wr)
    EXCEPT
    | Wr.Failure (code) => wr.failing := TRUE; RAISE Wr.Failure(code)
    END;
    wr.failing := FALSE
  END Flush;

PROCEDURE FlushAtExit () =
  VAR complaint: TEXT := NIL;

  PROCEDURE Finish (wr: Wr.T; name: TEXT) =
    BEGIN
      IF wr = NIL THEN RETURN END;
      LOCK wr DO
        IF wr.closed OR (ISTYPE(wr, Writer) AND NARROW(wr, Writer).failing) THEN RETURN END;
        TRY
          wr.flush()
        EXCEPT
        | Wr.Failure (code) => complaint := "cannot write " & name & ": " & OSFailure.Explain(code)
        | Thread.Alerted => complaint := "alerted while writing " & name
        END
      END
    END Finish;

  BEGIN
    IF errors.buffered THEN
      (* Nothing would flush what is written from here on. *)
      LOCK errors DO errors.buffered := FALSE END;
      Finish(errors, "standard error")
    END;
    (* A replacement comes first, since it may well feed the original. *)
    IF stdout # output THEN Finish(stdout, "standard output") END;
    IF stderr # errors THEN Finish(stderr, "standard error") END;
    IF bufferedStderr # bufferedErrors THEN Finish(bufferedStderr, "standard error") END;
    Finish(output, "standard output");
    Finish(bufferedErrors, "standard error");
    IF complaint # NIL THEN RTProcess.Crash(complaint) END
  END FlushAtExit;

BEGIN
  TRY
    stdin := NEW(Reader).init(OSFile.standard[Standard.In]);
    output := NEW(Writer).init(OSFile.standard[Standard.Out]);
    errors := NEW(Writer).init(OSFile.standard[Standard.Error], buffered := FALSE);
    bufferedErrors := NEW(Writer).init(OSFile.standard[Standard.Error])
  EXCEPT
  | OSError.E (code) => RTProcess.Crash("cannot use a standard stream: " & OSFailure.Explain(code))
  END;
  IF errors.buffered AND OSFile.Same(OSFile.standard[Standard.Out], OSFile.standard[Standard.Error]) THEN
    errors.buffered := FALSE
  END;
  stdout := output;
  stderr := errors;
  bufferedStderr := bufferedErrors;
  RTProcess.RegisterExitor(FlushAtExit)
END Stdio.
