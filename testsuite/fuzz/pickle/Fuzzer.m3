UNSAFE MODULE Fuzzer EXPORTS Main;
(* "fuzzer --prepare FOLDER" writes the seeds and the dictionary there. Any other
   arguments are libFuzzer's. *)

IMPORT FileWr, Fmt, Params, RTLinker, RTType, RTTypeFP, Samples, Text, Trial, Wr;
FROM Ctypes IMPORT int;

<* FATAL ANY *>

TYPE
  Bytes = UNTRACED REF ARRAY [0 .. 16_FFFFFF] OF CHAR;
  Target = PROCEDURE (data: Bytes; size: INTEGER): int;

<* EXTERNAL LLVMFuzzerRunDriver *>
PROCEDURE RunDriver (VAR argc: int; VAR argv: ADDRESS; target: Target): int;

PROCEDURE TestOneInput (data: Bytes; size: INTEGER): int =
  BEGIN
    EVAL Trial.Run(Text.FromChars(SUBARRAY(data^, 0, size)));
    RETURN 0
  END TestOneInput;

(* The dictionary names every type of this program, the library's own among them. *)
PROCEDURE Prepare (folder: TEXT) =
  VAR samples := Samples.All(); dictionary := "";
  BEGIN
    FOR i := 0 TO LAST(samples^) DO WriteFile(folder & "/seeds/" & Fmt.Int(i), Trial.Pickled(samples[i])) END;
    FOR tc := 0 TO RTType.MaxTypecode() DO
      dictionary := dictionary & "\"\\x06\\x00";
      WITH bytes = RTTypeFP.ToFingerprint(tc).byte DO
        FOR i := 0 TO LAST(bytes) DO dictionary := dictionary & Fmt.F("\\x%02s", Fmt.Int(bytes[i], 16)) END
      END;
      dictionary := dictionary & "\"\n"
    END;
    WriteFile(folder & "/dictionary", dictionary & "\"\\xff\\xff\\xff\\xff\\xff\\xff\\xff\\xff\\x7f\"\n")
  END Prepare;

PROCEDURE WriteFile (path, contents: TEXT) =
  VAR wr := FileWr.Open(path);
  BEGIN
    Wr.PutText(wr, contents);
    Wr.Close(wr)
  END WriteFile;

VAR argc: int := RTLinker.argc;
BEGIN
  IF Params.Count = 3 AND Text.Equal(Params.Get(1), "--prepare") THEN
    Prepare(Params.Get(2))
  ELSE
    EVAL RunDriver(argc, RTLinker.argv, TestOneInput)
  END
END Fuzzer.
