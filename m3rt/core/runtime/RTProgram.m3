UNSAFE MODULE RTProgram EXPORTS RTProgram, RTHooks;
(* The runtime is used before any module's body has run, so none of its
   modules relies on one: their variables start as zeros. *)

IMPORT Cstdlib, RT0, RTCollector, RTEnd, RTFailure, RTIO, RTMutator, RTNative, RTSettings, RTUnwind;
FROM RTText IMPORT StartsWith;

CONST Most = 16_FFFFFF; (* modules, types or arguments *)

VAR
  running: RT0.Program;
  words: UNTRACED REF ARRAY [0 .. Most] OF RT0.String; (* the runtime's come last *)
  wordCount, ordinaryCount: INTEGER;

PROCEDURE Start (program: RT0.Program; argc: INTEGER; argv: ADDRESS; <*UNUSED*> envp: ADDRESS) =
  BEGIN
    RTNative.OnFault(RTFailure.Trapped);
    Prepare(program, argc, argv);
    RTMutator.RunMain(Run)
  END Start;

PROCEDURE Run () =
  BEGIN
    (* If "pthread_exit" ends this thread, the C library has the last one call "exit". *)
    TRY RunBodies(); RTEnd.Exit(0) FINALLY EVAL Cstdlib.atexit(Finish) END
  END Run;

PROCEDURE Finish () =
  BEGIN
    RTMutator.Attach();
    RTEnd.RunExitors();
    RTIO.Flush()
  END Finish;

PROCEDURE Attach () =
  BEGIN
    RTMutator.Attach()
  END Attach;

PROCEDURE Prepare (program: RT0.Program; argc: INTEGER; argv: ADDRESS) =
  BEGIN
    running := program;
    words := argv;
    wordCount := argc;
    RTUnwind.onStrayRethrow := StrayRethrow;
    RTSettings.Read();
    SortArguments()
  END Prepare;

PROCEDURE StrayRethrow (unwinding: ADDRESS) =
  BEGIN
    Unhandled(unwinding, NIL, 0)
  END StrayRethrow;

PROCEDURE RunBodies () =
  BEGIN
    FOR i := 0 TO ArgumentCount(forRuntime := TRUE) - 1 DO
      IF StartsWith(Argument(i, forRuntime := TRUE), "nogc\000") THEN RTCollector.Disable() END
    END;
    FOR i := 0 TO ModuleCount() - 1 DO
      WITH body = Module(i).body DO IF body # NIL THEN RTUnwind.CallOutermost(body) END END
    END
  END RunBodies;

PROCEDURE ModuleCount (): CARDINAL =
  BEGIN
    RETURN running.moduleCount
  END ModuleCount;

PROCEDURE Module (i: CARDINAL): RT0.Module =
  TYPE All = UNTRACED REF ARRAY [0 .. Most] OF RT0.Module;
  BEGIN
    RETURN SUBARRAY(LOOPHOLE(running.modules, All)^, 0, running.moduleCount)[i]
  END Module;

PROCEDURE TypeCount (): CARDINAL =
  BEGIN
    RETURN running.typeCount
  END TypeCount;

PROCEDURE Type (typecode: RT0.Typecode): RT0.Type =
  TYPE All = UNTRACED REF ARRAY [0 .. Most] OF RT0.Type;
  BEGIN
    RETURN SUBARRAY(LOOPHOLE(running.types, All)^, 0, running.typeCount)[typecode]
  END Type;

(*--------------------------------------------------------- arguments ---*)

CONST Prefix = "@M3"; PrefixLength = 3;

PROCEDURE SortArguments () =
  VAR word: RT0.String;
  BEGIN
    FOR i := 0 TO wordCount - 1 DO
      word := words[i];
      IF i = 0 OR NOT StartsWith(word, Prefix) THEN
        FOR j := i TO ordinaryCount + 1 BY -1 DO words[j] := words[j - 1] END;
        words[ordinaryCount] := word;
        INC(ordinaryCount)
      END
    END
  END SortArguments;

PROCEDURE ArgumentCount (forRuntime: BOOLEAN): CARDINAL =
  BEGIN
    IF forRuntime THEN RETURN wordCount - ordinaryCount ELSE RETURN ordinaryCount END
  END ArgumentCount;

PROCEDURE Argument (n: INTEGER; forRuntime: BOOLEAN): RT0.String =
  BEGIN
    IF n < 0 OR n >= ArgumentCount(forRuntime) THEN RETURN NIL END;
    IF forRuntime THEN RETURN words[ordinaryCount + n] + PrefixLength ELSE RETURN words[n] END
  END Argument;

BEGIN
END RTProgram.
