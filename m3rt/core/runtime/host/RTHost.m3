UNSAFE MODULE RTHost;

IMPORT Cstdlib, Cstring, M3toC, RT0, RTAllocator, RTEnd, RTIO, RTLock, RTMutator, RTProgram,
       RTSync, RTText, Text;

VAR starting: RTLock.T; prepared: RTSync.Cell;

PROCEDURE Start (program: RT0.Program; argc: INTEGER; argv: UNTRACED REF RT0.String) =
  BEGIN
    IF NOT RTLock.Acquire(starting) THEN RETURN END; (* A module's body has called C. *)
    TRY
      IF RTSync.Load(prepared) = 0 THEN
        IF argc < 0 OR argv = NIL THEN argc := 0 END;
        RTProgram.Prepare(program, argc, CopyOf(argc, argv));
        EVAL RTSync.Swap(prepared, 1);
        EVAL Cstdlib.atexit(AtExit);
        Call(RunBodies, NIL, 0)
      END
    FINALLY
      EVAL RTLock.Release(starting)
    END
  END Start;

PROCEDURE CopyOf (count: CARDINAL; words: UNTRACED REF RT0.String): ADDRESS =
  VAR copy := NEW(UNTRACED REF ARRAY OF ADDRESS, count + 1);
  BEGIN
    FOR i := 0 TO count - 1 DO
      WITH bytes = Cstring.strlen(LOOPHOLE(words^, ADDRESS)) + 1, word = NEW(UNTRACED REF ARRAY OF CHAR, bytes) DO
        copy[i] := Cstring.memcpy(ADR(word[0]), words^, bytes)
      END;
      INC(words, ADRSIZE(RT0.String))
    END;
    RETURN ADR(copy[0])
  END CopyOf;

PROCEDURE RunBodies (<*UNUSED*> data: ADDRESS) =
  BEGIN
    RTProgram.RunBodies()
  END RunBodies;

PROCEDURE AtExit () =
  BEGIN
    Call(RunExitors, NIL, 0)
  END AtExit;

PROCEDURE RunExitors (<*UNUSED*> data: ADDRESS) =
  BEGIN
    RTProgram.Finish()
  END RunExitors;

PROCEDURE Call (body: Body; data: ADDRESS; bytes: INTEGER) =
  VAR stackBase: ADDRESS; isVisit: BOOLEAN;
  BEGIN
    IF RTSync.Load(prepared) = 0 THEN
      RTEnd.Abandon("C called a Modula-3 library before the library's start function")
    END;
    IF data = NIL THEN stackBase := ADR(stackBase) ELSE stackBase := data + bytes END;
    isVisit := RTMutator.BeginVisit(stackBase);
    (* The host may throw an exception in a callback, or end the thread. *)
    TRY CallC(body, data) FINALLY IF isVisit THEN RTMutator.EndVisit() END END
  END Call;

PROCEDURE Refuse (reason: RT0.String) =
  BEGIN
    RTEnd.BeginCrash();
    RTIO.PutText("runtime error: ");
    RTIO.PutString(reason);
    RTIO.PutChar('\n');
    RTEnd.FinishCrash()
  END Refuse;

PROCEDURE New (typecode: RT0.Typecode): REFANY RAISES ANY =
  BEGIN
    RETURN RTAllocator.NewTraced(typecode)
  END New;

PROCEDURE NewText (chars: ADDRESS; length: CARDINAL): TEXT =
  BEGIN
    RETURN Text.FromChars(SUBARRAY(LOOPHOLE(chars, RTText.Chars)^, 0, length))
  END NewText;

PROCEDURE TextLength (t: TEXT): CARDINAL =
  BEGIN
    RETURN Text.Length(t)
  END TextLength;

PROCEDURE NewString (t: TEXT): ADDRESS =
  BEGIN
    RETURN M3toC.CopyTtoS(t)
  END NewString;

BEGIN
END RTHost.
